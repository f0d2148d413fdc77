package org.meshaudit.crowd.internal;

/**
 * Sets of small numbers as arrays of words. The model's speed comes from working a word at a time.
 */
final class BitSets {
  private BitSets() {}

  static int words(int size) {
    return (size + Long.SIZE - 1) / Long.SIZE;
  }

  static long[] empty(int size) {
    return new long[words(size)];
  }

  static boolean has(long[] set, int member) {
    return (set[member >>> 6] & (1L << member)) != 0;
  }

  static void add(long[] set, int member) {
    set[member >>> 6] |= 1L << member;
  }

  static void remove(long[] set, int member) {
    set[member >>> 6] &= ~(1L << member);
  }

  /** Returns the member that the lowest of {@code bits} stands for in this word. */
  static int lowest(int word, long bits) {
    return (word << 6) + Long.numberOfTrailingZeros(bits);
  }
}
