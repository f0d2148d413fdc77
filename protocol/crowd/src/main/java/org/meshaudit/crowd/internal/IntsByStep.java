package org.meshaudit.crowd.internal;

import java.util.Arrays;

/** A list of numbers for each step, without boxing. */
final class IntsByStep {
  private static final int[] NONE = {};

  private final int[][] items;
  private final int[] sizes;

  IntsByStep(int steps) {
    items = new int[steps][];
    Arrays.fill(items, NONE);
    sizes = new int[steps];
  }

  /** Ignores a step past the end. */
  void add(int step, int item) {
    if (step >= sizes.length) {
      return;
    }
    int size = sizes[step]++;
    if (size == items[step].length) {
      items[step] = Arrays.copyOf(items[step], size + size / 2 + 8);
    }
    items[step][size] = item;
  }

  int size(int step) {
    return sizes[step];
  }

  int get(int step, int index) {
    return items[step][index];
  }

  /** Empties every step and keeps the memory. */
  void clear() {
    Arrays.fill(sizes, 0);
  }

  void release(int step) {
    items[step] = NONE;
    sizes[step] = 0;
  }
}
