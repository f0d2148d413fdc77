package org.meshaudit.hybrids.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.cipher.Aead;
import org.meshaudit.protocol.internal.cipher.AesGcm;
import org.meshaudit.protocol.internal.cipher.Authenticator;
import org.meshaudit.protocol.internal.cipher.ForwardingCipher;
import org.meshaudit.protocol.internal.cipher.SenderSignature;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;
import org.meshaudit.protocol.internal.cipher.Signcryption;
import org.meshaudit.protocol.internal.cipher.X25519Kem;

/** The clock here is one that the cipher moves, so that no test depends on the machine. */
class StopwatchTest {
  private static Stopwatch.Result measure(long leak, long drift, long tick) {
    AtomicLong now = new AtomicLong();
    AtomicLong calls = new AtomicLong();
    Coins noise = Coins.of(2);
    Signcryption cipher =
        new ForwardingCipher(SignThenEncrypt.HARDENED) {
          @Override
          public Optional<Opened> open(Identity receiver, Senders senders, Bytes ciphertext) {
            Optional<Opened> opened = real.open(receiver, senders, ciphertext);
            now.addAndGet(
                10_000
                    + noise.nextInt(200)
                    + drift * calls.incrementAndGet()
                    + (opened.isPresent() ? leak : 0));
            return opened;
          }
        };
    return new Stopwatch(
            Parts.hardened(Link.BLE).withCipher(cipher), () -> now.addAndGet(10) / tick * tick)
        .measure(5, 60, Coins.of(1));
  }

  @Test
  void findsALeakAndItsSize() {
    Stopwatch.Result result = measure(500, 0, 1);
    assertThat(result.open().excludesZero()).isTrue();
    assertThat(500L).isBetween(result.open().lower(), result.open().upper());
    assertThat(result.control().excludesZero()).isFalse();
  }

  @Test
  void aLeakThatOnlyACraftedInputDrawsOutIsFoundAndNamed() {
    AtomicLong now = new AtomicLong();
    Authenticator quickOnZeros =
        new Authenticator() {
          @Override
          public int overhead() {
            return SenderSignature.BOUND.overhead();
          }

          @Override
          public Bytes attach(Identity sender, Context context, Bytes plaintext) {
            return SenderSignature.BOUND.attach(sender, context, plaintext);
          }

          @Override
          public Optional<Signcryption.Opened> check(
              Signcryption.Senders senders, Context context, Aead.Decrypted inner) {
            now.addAndGet(inner.plaintext().slice(8, 72).equals(Bytes.repeat(0, 64)) ? 0 : 700);
            return SenderSignature.BOUND.check(senders, context, inner);
          }
        };
    Signcryption cipher = new SignThenEncrypt(new X25519Kem(), new AesGcm(), quickOnZeros);

    Stopwatch.Result result =
        new Stopwatch(Parts.hardened(Link.BLE).withCipher(cipher), now::incrementAndGet)
            .measure(0, 20, Coins.of(1));

    assertThat(result.open().excludesZero()).isFalse();
    assertThat(CraftedInput.values())
        .filteredOn(input -> result.crafted().get(input).excludesZero())
        .containsExactly(CraftedInput.ZERO_SIGNATURE);
  }

  @Test
  void aMachineThatSlowsDownIsNoLeak() {
    Stopwatch.Result result = measure(0, 1000, 1);
    assertThat(result.open().excludesZero()).isFalse();
    assertThat(result.control().excludesZero()).isFalse();
  }

  @Test
  void aCoarseClockClaimsNoPrecision() {
    assertThat(measure(500, 0, 1_000_000).open().width()).isGreaterThanOrEqualTo(2_000_000);
  }

  @Test
  void theIntervalIsTheSignTests() {
    // Of 100 fair tosses, at most 39 are heads with probability 0.018, and at most 40 with 0.028.
    assertThat(Gap.of(LongStream.rangeClosed(1, 100).toArray(), 0.05, 0))
        .isEqualTo(new Gap(51, 40, 61));
  }
}
