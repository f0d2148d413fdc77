package org.meshaudit.flaws.internal.cipher;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.meshaudit.games.internal.device.RememberedCurve;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.cipher.ForwardingCipher;

/**
 * Shortens a plaintext before sealing. An end mark and zeros bring the ciphertext back to the
 * length that relays expect, and the device leaves those zeros off the air.
 */
public final class Packed extends ForwardingCipher {
  private static final int SLACK = 12;
  private static final Bytes END = Bytes.of((byte) 0x80);

  private final UnaryOperator<Bytes> pack;
  private final BiFunction<Bytes, Integer, Bytes> unpack;

  private Packed(UnaryOperator<Bytes> pack, BiFunction<Bytes, Integer, Bytes> unpack) {
    super(RememberedCurve.CIPHER);
    this.pack = pack;
    this.unpack = unpack;
  }

  public static Packed withoutTrailingZeros() {
    return new Packed(Packed::trim, Packed::pad);
  }

  public static Packed compressed() {
    return new Packed(Packed::deflate, Packed::inflate);
  }

  /** Leaves one byte of padding off dummies alone. */
  public static Packed shortDummies() {
    return new Packed(
        plaintext ->
            Plaintexts.isDummy(plaintext) ? plaintext.slice(0, plaintext.length() - 1) : plaintext,
        Packed::pad);
  }

  @Override
  public int overhead() {
    return real.overhead() + SLACK;
  }

  @Override
  public Bytes seal(Identity sender, PublicKey receiver, Bytes plaintext, RandomSource random) {
    return pad(
        Bytes.concat(real.seal(sender, receiver, pack.apply(plaintext), random), END),
        plaintext.length() + overhead());
  }

  @Override
  public Optional<Opened> open(Identity receiver, Senders senders, Bytes ciphertext) {
    Bytes marked = trim(ciphertext);
    int end = marked.length() - 1;
    if (end < 0 || !marked.slice(end).equals(END) || ciphertext.length() < overhead()) {
      return Optional.empty();
    }
    return real.open(receiver, senders, marked.slice(0, end))
        .map(
            opened ->
                new Opened(
                    opened.sender(),
                    unpack.apply(opened.plaintext(), ciphertext.length() - overhead())));
  }

  public static Bytes trim(Bytes bytes) {
    int end = bytes.length();
    while (end > 0 && bytes.get(end - 1) == 0) {
      end--;
    }
    return bytes.slice(0, end);
  }

  /** Cuts, or fills with zeros. */
  public static Bytes pad(Bytes bytes, int length) {
    return Bytes.of(Arrays.copyOf(bytes.toArray(), length));
  }

  private static Bytes deflate(Bytes plaintext) {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
    deflater.setInput(plaintext.toArray());
    deflater.finish();
    byte[] packed = new byte[plaintext.length() + SLACK - 1];
    int length = deflater.deflate(packed);
    deflater.end();
    return Bytes.of(packed).slice(0, length);
  }

  private static Bytes inflate(Bytes packed, int length) {
    Inflater inflater = new Inflater(true);
    byte[] plaintext = new byte[length];
    try {
      inflater.setInput(packed.toArray());
      inflater.inflate(plaintext);
    } catch (DataFormatException e) {
      Arrays.fill(plaintext, (byte) 0);
    } finally {
      inflater.end();
    }
    return Bytes.of(plaintext);
  }
}
