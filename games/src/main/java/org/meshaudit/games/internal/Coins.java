package org.meshaudit.games.internal;

import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.random.RandomGenerator;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.Sha256;

/**
 * Seeded randomness for games, never for a real device: SHA-256 of a key and a counter. A fork
 * tells nothing of its parent or siblings. Every draw that games use is defined here, so that a
 * seed means the same on every JDK.
 */
public final class Coins implements RandomGenerator, RandomSource {
  private static final Bytes FORK = Bytes.of((byte) 0);
  private static final Bytes BLOCK = Bytes.of((byte) 1);

  private final Bytes key;
  private long blocks;
  private ByteBuffer block = ByteBuffer.allocate(0);

  private Coins(Bytes key) {
    this.key = key;
  }

  public static Coins of(long seed) {
    return new Coins(Sha256.of(encode(seed)));
  }

  public static Coins of(Secret seed) {
    return new Coins(Sha256.of(Bytes.of(seed.expose())));
  }

  /** Returns a new stream that depends on the label alone, not on what has been drawn. */
  public Coins fork(String label) {
    return new Coins(Sha256.of(Bytes.concat(key, FORK, Bytes.utf8(label))));
  }

  public Coins fork(Purpose purpose) {
    return fork(purpose.name().toLowerCase(Locale.ROOT));
  }

  public Coins fork(long index) {
    return fork("#" + index);
  }

  /** Returns 32 bytes from which to make a device. */
  public Secret nextSeed() {
    return Secret.of(bytes(this, 32).toArray());
  }

  public static Bytes bytes(RandomSource random, int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return Bytes.of(bytes);
  }

  @Override
  public long nextLong() {
    if (!block.hasRemaining()) {
      block = Sha256.of(Bytes.concat(key, BLOCK, encode(blocks++))).asBuffer();
    }
    return block.getLong();
  }

  /** Reduces 63 bits, so the bias is below bound / 2^63 and every call draws the same amount. */
  @Override
  public long nextLong(long bound) {
    if (bound <= 0) {
      throw new IllegalArgumentException("the bound must be positive, not " + bound);
    }
    return (nextLong() >>> 1) % bound;
  }

  @Override
  public int nextInt() {
    return (int) nextLong();
  }

  @Override
  public int nextInt(int bound) {
    return (int) nextLong(bound);
  }

  @Override
  public int nextInt(int origin, int bound) {
    return (int) (origin + nextLong((long) bound - origin));
  }

  @Override
  public boolean nextBoolean() {
    return nextLong() < 0;
  }

  @Override
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  @Override
  public void nextBytes(byte[] bytes) {
    long word = 0;
    for (int i = 0; i < bytes.length; i++) {
      word = i % Long.BYTES == 0 ? nextLong() : word >>> 8;
      bytes[i] = (byte) word;
    }
  }

  private static Bytes encode(long value) {
    return Bytes.of(ByteBuffer.allocate(Long.BYTES).putLong(value).array());
  }
}
