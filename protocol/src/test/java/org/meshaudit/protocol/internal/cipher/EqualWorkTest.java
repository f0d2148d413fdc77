package org.meshaudit.protocol.internal.cipher;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.bouncycastle.util.Arrays;
import org.bouncycastle.util.BigIntegers;
import org.junit.jupiter.api.Test;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Seeded;
import org.meshaudit.protocol.internal.RandomSource;

/**
 * A wrong decoy changes no result, only the time that opening takes, so it is tested by its shape.
 */
class EqualWorkTest {
  private static final SignThenEncrypt CIPHER = SignThenEncrypt.HARDENED;
  private static final BigInteger ORDER =
      BigInteger.ONE.shiftLeft(252).add(new BigInteger("27742317777372353535851937790883648493"));

  private final RandomSource random = Seeded.source(1);
  private final Identity alice = CIPHER.generate(random);
  private final Identity bob = CIPHER.generate(random);

  @Test
  void theDecoyIsVerifiedInFull() {
    assertThat(Signatures.wellFormed(Signatures.DECOY)).isTrue();
  }

  @Property(seed = "1", tries = 50)
  void everyHonestSignatureIsWellFormed(@ForAll @Size(max = 64) byte[] message) {
    assertThat(Signatures.wellFormed(Signatures.sign(alice, Bytes.of(message)))).isTrue();
  }

  @Test
  void noScalarThatIsUnreducedOrPlainlyQuickToVerifyIsWellFormed() {
    Bytes point = Signatures.verificationKey(alice.publicKey());
    BigInteger usual = ORDER.divide(BigInteger.valueOf(3));
    BigInteger one = BigInteger.ONE;

    assertThat(Signatures.wellFormed(signature(point, usual))).isTrue();
    assertThat(Signatures.wellFormed(signature(Bytes.repeat(0xff, 32), usual))).isFalse();
    assertThat(
            List.of(
                BigInteger.ZERO,
                one,
                one.shiftLeft(128),
                one.shiftLeft(252),
                ORDER.subtract(one),
                ORDER,
                ORDER.add(usual)))
        .noneMatch(scalar -> Signatures.wellFormed(signature(point, scalar)));
  }

  @Test
  void eachDummyGoesToANewKeyThatLooksLikeAFriends() {
    PublicKey first = CIPHER.dummyReceiver(alice, random);

    assertThat(CIPHER.accepts(first)).isTrue();
    assertThat(first).isNotIn(alice.publicKey(), CIPHER.dummyReceiver(alice, random));
  }

  @Test
  void bothHalvesOfAKeyAndEveryHeaderAreDrawnAfresh() {
    Bytes one = CIPHER.seal(alice, bob.publicKey(), Bytes.EMPTY, random);
    Bytes other = CIPHER.seal(alice, bob.publicKey(), Bytes.EMPTY, random);

    assertThat(one.slice(0, 32)).isNotEqualTo(other.slice(0, 32));
    assertThat(alice.publicKey().bytes().slice(0, 32))
        .isNotEqualTo(bob.publicKey().bytes().slice(0, 32));
    assertThat(Signatures.verificationKey(alice.publicKey()))
        .isNotEqualTo(Signatures.verificationKey(bob.publicKey()));
    assertThat(KeyId.of(alice.publicKey())).isNotEqualTo(KeyId.of(bob.publicKey()));
  }

  private static Bytes signature(Bytes point, BigInteger scalar) {
    return Bytes.concat(
        point, Bytes.of(Arrays.reverse(BigIntegers.asUnsignedByteArray(32, scalar))));
  }
}
