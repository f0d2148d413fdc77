package org.meshaudit.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.bouncycastle.util.encoders.DecoderException;
import org.bouncycastle.util.encoders.Hex;
import org.jspecify.annotations.Nullable;

/** An immutable string of public bytes. Key material belongs in a {@link Secret}. */
public final class Bytes implements Comparable<Bytes> {
  /** No bytes. */
  public static final Bytes EMPTY = new Bytes(new byte[0]);

  private final byte[] bytes;

  private Bytes(byte[] owned) {
    bytes = owned;
  }

  /** Copies {@code bytes}. */
  public static Bytes of(byte... bytes) {
    return new Bytes(bytes.clone());
  }

  /** Returns {@code length} times the low byte of {@code value}. */
  public static Bytes repeat(int value, int length) {
    byte[] bytes = new byte[length];
    Arrays.fill(bytes, (byte) value);
    return new Bytes(bytes);
  }

  /** Reads hex digits of either case, or throws {@link IllegalArgumentException}. */
  public static Bytes fromHex(String hex) {
    try {
      return new Bytes(Hex.decodeStrict(hex));
    } catch (DecoderException e) {
      throw new IllegalArgumentException("not an even number of hex digits", e);
    }
  }

  public static Bytes utf8(String text) {
    return new Bytes(text.getBytes(UTF_8));
  }

  public static Bytes concat(Bytes... parts) {
    int length = 0;
    for (Bytes part : parts) {
      length += part.length();
    }
    ByteBuffer joined = ByteBuffer.allocate(length);
    for (Bytes part : parts) {
      joined.put(part.bytes);
    }
    return new Bytes(joined.array());
  }

  public int length() {
    return bytes.length;
  }

  /** Returns the byte at {@code index}, from 0 to 255. */
  public int get(int index) {
    return bytes[index] & 0xff;
  }

  /** Returns the bytes from {@code from} up to, and without, {@code to}. */
  public Bytes slice(int from, int to) {
    Objects.checkFromToIndex(from, to, bytes.length);
    return new Bytes(Arrays.copyOfRange(bytes, from, to));
  }

  /** Returns the bytes from {@code from} to the end. */
  public Bytes slice(int from) {
    return slice(from, bytes.length);
  }

  /** Returns a copy with one bit inverted. Bit 0 is the lowest bit of byte 0. */
  public Bytes flipBit(int bit) {
    byte[] flipped = bytes.clone();
    flipped[bit / 8] ^= (byte) (1 << (bit % 8));
    return new Bytes(flipped);
  }

  /** Returns where {@code run} first occurs, or -1. */
  public int indexOf(Bytes run) {
    int length = run.length();
    for (int at = 0; at + length <= bytes.length; at++) {
      if (shared(at, run) == length) {
        return at;
      }
    }
    return -1;
  }

  public boolean contains(Bytes run) {
    return indexOf(run) >= 0;
  }

  public byte[] toArray() {
    return bytes.clone();
  }

  /** Returns a read-only, big-endian view. */
  public ByteBuffer asBuffer() {
    return ByteBuffer.wrap(bytes).asReadOnlyBuffer();
  }

  /** Reads the bytes as UTF-8, with U+FFFD in place of whatever is malformed. */
  public String asUtf8() {
    return new String(bytes, UTF_8);
  }

  /** Returns lower-case hex. */
  public String hex() {
    return Hex.toHexString(bytes);
  }

  @Override
  public int compareTo(Bytes other) {
    int at = shared(0, other);
    return at < length() && at < other.length()
        ? get(at) - other.get(at)
        : length() - other.length();
  }

  /** Returns how many bytes from {@code from} on agree with the start of {@code other}. */
  private int shared(int from, Bytes other) {
    int most = Math.min(bytes.length - from, other.bytes.length);
    int count = 0;
    while (count < most && bytes[from + count] == other.bytes[count]) {
      count++;
    }
    return count;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bytes that && Arrays.equals(bytes, that.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  @Override
  public String toString() {
    return hex();
  }
}
