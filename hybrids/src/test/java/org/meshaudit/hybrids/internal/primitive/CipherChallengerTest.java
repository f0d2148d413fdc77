package org.meshaudit.hybrids.internal.primitive;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.hybrids.internal.primitive.Oracles.Side;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;
import org.meshaudit.protocol.internal.cipher.Signcryption;

class CipherChallengerTest {
  private static final Signcryption CIPHER = SignThenEncrypt.HARDENED;
  private static final Bytes ZEROS = Bytes.repeat(0, 16);
  private static final Bytes ONES = Bytes.repeat(1, 16);

  @ParameterizedTest
  @CsvSource({
    "CPA, false, 16, false, false",
    "CPA, true, 16, false, true",
    "CPA, false, 15, false, true",
    "CPA, false, 16, true, true",
    "ANONYMITY, true, 0, false, false",
    "ANONYMITY, true, 16, false, true",
    "ANONYMITY, true, 0, true, true"
  })
  void aChallengeThatWouldWinTriviallyAborts(
      Assumption game, boolean twoReceivers, int otherLength, boolean corrupts, boolean aborts) {
    SecrecyChallenger challenger = new SecrecyChallenger(game, CIPHER, true, Coins.of(1));
    PublicKey alice = challenger.newUser();
    PublicKey bob = challenger.newUser();
    Side one =
        new Side(
            twoReceivers ? challenger.newUser() : bob,
            otherLength == 0 ? ZEROS : ONES.slice(0, otherLength));
    challenger.challenge(alice, new Side(bob, ZEROS), one);
    if (corrupts) {
      challenger.corrupt(bob);
    }
    assertThat(challenger.abort().isPresent()).isEqualTo(aborts);
  }

  @Test
  void onlyANewCiphertextBetweenHonestUsersIsAForgery() {
    IntegrityChallenger challenger = new IntegrityChallenger(CIPHER, Coins.of(1));
    PublicKey alice = challenger.newUser();
    PublicKey bob = challenger.newUser();
    assertThat(challenger.isForgery(bob, challenger.seal(alice, new Side(bob, ONES)))).isFalse();
    Bytes withStolenKey = CIPHER.seal(challenger.identity(alice), bob, ONES, Coins.of(2));
    assertThat(challenger.isForgery(bob, withStolenKey)).isTrue();
    challenger.corrupt(alice);
    assertThat(challenger.isForgery(bob, withStolenKey)).isFalse();
  }
}
