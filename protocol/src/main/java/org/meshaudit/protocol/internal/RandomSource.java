package org.meshaudit.protocol.internal;

import java.security.SecureRandom;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;

/** The draws that a device makes. Android has no {@code RandomGenerator} before API 35. */
@FunctionalInterface
public interface RandomSource {
  long nextLong();

  static RandomSource secure() {
    return of(new SecureRandom());
  }

  static RandomSource of(SecureRandom random) {
    return new RandomSource() {
      @Override
      public long nextLong() {
        return random.nextLong();
      }

      @Override
      public int nextInt() {
        return random.nextInt();
      }

      @Override
      public void nextBytes(byte[] bytes) {
        random.nextBytes(bytes);
      }
    };
  }

  /** Takes the two plain draws of a simulation's generator, whose seeds then keep their meaning. */
  static RandomSource of(LongSupplier longs, IntSupplier ints) {
    return new RandomSource() {
      @Override
      public long nextLong() {
        return longs.getAsLong();
      }

      @Override
      public int nextInt() {
        return ints.getAsInt();
      }
    };
  }

  default int nextInt() {
    return (int) (nextLong() >>> Integer.SIZE);
  }

  default boolean nextBoolean() {
    return nextInt() < 0;
  }

  /** Takes a positive bound, which it stays below. */
  default int nextInt(int bound) {
    return (int) below(bound, Integer.MAX_VALUE, () -> Integer.toUnsignedLong(nextInt()));
  }

  default long nextLong(long bound) {
    return below(bound, Long.MAX_VALUE, this::nextLong);
  }

  default void nextBytes(byte[] bytes) {
    long word = 0;
    for (int i = 0; i < bytes.length; i++) {
      word = i % Long.BYTES == 0 ? nextLong() : word >>> Byte.SIZE;
      bytes[i] = (byte) word;
    }
  }

  /** Draws again within the last, partial run of {@code bound} values, which would bias it. */
  private static long below(long bound, long largest, LongSupplier bits) {
    if (Long.bitCount(bound) == 1) {
      return bits.getAsLong() & (bound - 1);
    }
    long draw;
    do {
      draw = bits.getAsLong() >>> 1;
    } while (draw - draw % bound > largest - (bound - 1));
    return draw % bound;
  }
}
