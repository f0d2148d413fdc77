package org.meshaudit.games.internal.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.internal.cipher.Curve25519;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;
import org.meshaudit.protocol.internal.cipher.Signatures;

class RememberedCurveTest {
  private final Curve25519 remembered = new RememberedCurve();

  /**
   * Two values for each argument, so that every call comes again, and beside one that nearly equals
   * it.
   */
  @net.jqwik.api.Property(tries = 5, seed = "1")
  void givesWhatTheCurveGivesWhateverCameBefore(@ForAll long seed) {
    Coins coins = Coins.of(seed);
    List<Identity> users =
        List.of(SignThenEncrypt.HARDENED.generate(coins), SignThenEncrypt.HARDENED.generate(coins));
    List<Secret> scalars = List.of(coins.nextSeed(), coins.nextSeed());
    Curve25519 direct = Curve25519.DIRECT;
    RememberedCurve.during(
        () -> {
          for (int i = 0; i < 60; i++) {
            Secret scalar = scalars.get(coins.nextInt(2));
            Bytes point = direct.publicPoint(scalars.get(coins.nextInt(2)));
            Identity signer =
                new Identity(
                    users.get(coins.nextInt(2)).publicKey(), users.get(coins.nextInt(2)).secret());
            Bytes message = Bytes.repeat(0, coins.nextInt(2));
            Bytes signature = direct.sign(signer, Bytes.repeat(0, coins.nextInt(2)));
            Bytes key = Signatures.verificationKey(users.get(coins.nextInt(2)).publicKey());

            assertThat(remembered.publicPoint(scalar)).isEqualTo(direct.publicPoint(scalar));
            assertThat(remembered.agree(scalar, point)).isEqualTo(direct.agree(scalar, point));
            assertThat(remembered.verify(key, message, Signatures.DECOY))
                .isEqualTo(direct.verify(key, message, Signatures.DECOY));
            assertThat(remembered.sign(signer, message)).isEqualTo(direct.sign(signer, message));
            assertThat(remembered.verify(key, message, signature))
                .isEqualTo(direct.verify(key, message, signature));
          }
        });
  }

  @Test
  void remembersOnlyDuringTrials() {
    Secret scalar = Coins.of(1).nextSeed();

    RememberedCurve.during(
        () -> assertThat(remembered.publicPoint(scalar)).isSameAs(remembered.publicPoint(scalar)));
    assertThat(remembered.publicPoint(scalar)).isNotSameAs(remembered.publicPoint(scalar));
  }
}
