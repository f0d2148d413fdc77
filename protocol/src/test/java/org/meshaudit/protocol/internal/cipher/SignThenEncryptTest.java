package org.meshaudit.protocol.internal.cipher;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Seeded;
import org.meshaudit.protocol.internal.RandomSource;

class SignThenEncryptTest {
  private static final SignThenEncrypt CIPHER = SignThenEncrypt.HARDENED;
  private static final Bytes PLAINTEXT = Bytes.repeat(0x5a, 120);

  private final RandomSource random = Seeded.source(9);
  private final Identity alice = CIPHER.generate(random);
  private final Identity bob = CIPHER.generate(random);
  private final Identity carol = CIPHER.generate(random);
  private final Bytes sealed = CIPHER.seal(alice, bob.publicKey(), PLAINTEXT, random);

  @Property(seed = "10", tries = 40)
  void onlyTheReceiverOpensAndLearnsTheSender(@ForAll @Size(max = 1379) byte[] plaintext) {
    Bytes ciphertext = CIPHER.seal(alice, bob.publicKey(), Bytes.of(plaintext), random);

    assertThat(ciphertext.length()).isEqualTo(plaintext.length + CIPHER.overhead());
    assertThat(open(bob, ciphertext))
        .contains(new Signcryption.Opened(alice.publicKey(), Bytes.of(plaintext)));
    assertThat(open(carol, ciphertext)).isEmpty();
    assertThat(open(alice, ciphertext)).isEmpty();
  }

  @Test
  void everyFlippedBitIsRefused() {
    for (int bit = 0; bit < 8 * sealed.length(); bit++) {
      assertThat(open(bob, sealed.flipBit(bit))).as("bit %d", bit).isEmpty();
    }
  }

  @Test
  void everyOtherLengthIsRefused() {
    for (int length = 0; length < sealed.length(); length++) {
      assertThat(open(bob, sealed.slice(0, length))).as("length %d", length).isEmpty();
    }
    assertThat(open(bob, Bytes.concat(sealed, Bytes.of((byte) 0)))).isEmpty();
  }

  @Test
  void aChangeUnderAValidOuterLayerIsRefused() {
    for (int at = 0; at < CIPHER.authenticator().overhead() + PLAINTEXT.length(); at++) {
      int bit = 8 * at + at % 8;
      Bytes forged =
          CIPHER.wrap(
              bob.publicKey(),
              context -> CIPHER.authenticator().attach(alice, context, PLAINTEXT).flipBit(bit),
              random);

      assertThat(open(bob, forged)).as("bit %d", bit).isEmpty();
    }
  }

  @Test
  void aReceiverCanNeitherForwardNorSealAgain() {
    Bytes inner = CIPHER.unwrap(bob, sealed).orElseThrow().plaintext();

    assertThat(open(carol, CIPHER.wrap(carol.publicKey(), context -> inner, random))).isEmpty();
    assertThat(open(bob, CIPHER.wrap(bob.publicKey(), context -> inner, random))).isEmpty();
  }

  @Test
  void aStrangerIsRefusedEvenWithTheReceiversOwnKey() {
    assertThat(CIPHER.open(bob, id -> Optional.empty(), sealed)).isEmpty();
    assertThat(
            CIPHER.open(
                bob, id -> Optional.empty(), CIPHER.seal(bob, bob.publicKey(), PLAINTEXT, random)))
        .isEmpty();
  }

  @Test
  void keysWithAWeakHalfOrAnotherLengthAreRefused() {
    Bytes key = alice.publicKey().bytes();
    Bytes one = Bytes.repeat(0, 32).flipBit(0);

    assertThat(CIPHER.accepts(alice.publicKey())).isTrue();
    assertThat(
            Stream.of(
                Bytes.concat(one, key.slice(32)),
                Bytes.concat(key.slice(0, 32), one),
                key.flipBit(255),
                key.slice(1),
                Bytes.EMPTY))
        .noneMatch(bytes -> CIPHER.accepts(new PublicKey(bytes)));
  }

  private Optional<Signcryption.Opened> open(Identity receiver, Bytes ciphertext) {
    return CIPHER.open(
        receiver,
        id -> Optional.of(alice.publicKey()).filter(key -> KeyId.of(key).equals(id)),
        ciphertext);
  }
}
