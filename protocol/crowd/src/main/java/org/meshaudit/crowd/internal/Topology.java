package org.meshaudit.crowd.internal;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;

/**
 * Who hears whom. The hearers of a device are the bits of {@code masks[i]} in word {@code
 * words[i]}, for i from {@code first[device]} up to {@code first[device + 1]}.
 */
final class Topology {
  /** Keeps rounding from linking two devices that are exactly one range apart. */
  private static final double STRICTLY = 1 - 1e-4;

  private static final int MAX_CELLS_ACROSS = 256;

  final int[] first;
  final int[] words;
  final long[] masks;

  private final int[] degrees;

  private Topology(int[] first, int[] words, long[] masks, int[] degrees) {
    this.first = first;
    this.words = words;
    this.masks = masks;
    this.degrees = degrees;
  }

  /** Links each device to those strictly within its own range, which is at most {@code longest}. */
  static Topology of(Positions at, double longest, IntToDoubleFunction range) {
    int devices = at.x.length;
    int[] column = cells(at.x, longest);
    int[] row = cells(at.y, longest);
    int columns = Arrays.stream(column).max().orElseThrow() + 2;
    IntsByStep cells = new IntsByStep(columns * (Arrays.stream(row).max().orElseThrow() + 2));
    for (int device = 0; device < devices; device++) {
      cells.add(row[device] * columns + column[device], device);
    }
    int[] first = new int[devices + 1];
    int[] degrees = new int[devices];
    int[] words = new int[devices];
    long[] masks = new long[devices];
    long[] near = BitSets.empty(devices);
    int used = 0;
    for (int device = 0; device < devices; device++) {
      double limit = Math.pow(range.applyAsDouble(device), 2) * STRICTLY;
      for (int around = 0; around < 9; around++) {
        int cell = (row[device] + around / 3 - 1) * columns + column[device] + around % 3 - 1;
        for (int i = 0; i < cells.size(cell); i++) {
          int other = cells.get(cell, i);
          float dx = at.x[other] - at.x[device];
          float dy = at.y[other] - at.y[device];
          // The sign bit, because a branch here would be mispredicted half the time.
          near[other >>> 6] |=
              Double.doubleToRawLongBits(dx * dx + dy * dy - limit) >>> 63 << other;
        }
      }
      BitSets.remove(near, device);
      if (used + near.length > words.length) {
        words = Arrays.copyOf(words, 2 * words.length);
        masks = Arrays.copyOf(masks, words.length);
      }
      for (int word = 0; word < near.length; word++) {
        if (near[word] != 0) {
          degrees[device] += Long.bitCount(near[word]);
          words[used] = word;
          masks[used++] = near[word];
          near[word] = 0;
        }
      }
      first[device + 1] = used;
    }
    return new Topology(first, Arrays.copyOf(words, used), Arrays.copyOf(masks, used), degrees);
  }

  int degree(int device) {
    return degrees[device];
  }

  void forEachHearer(int device, IntConsumer action) {
    for (int i = first[device]; i < first[device + 1]; i++) {
      for (long bits = masks[i]; bits != 0; bits &= bits - 1) {
        action.accept(BitSets.lowest(words[i], bits));
      }
    }
  }

  void addHearers(int device, long[] set) {
    for (int i = first[device]; i < first[device + 1]; i++) {
      set[words[i]] |= masks[i];
    }
  }

  boolean reaches(int device, int other) {
    int i = Arrays.binarySearch(words, first[device], first[device + 1], other >>> 6);
    return i >= 0 && (masks[i] & (1L << other)) != 0;
  }

  /**
   * Adds {@code amount} for every hearer, as differences: the running sum of {@code changes} is
   * each device's total. A row of a grid then costs two additions, however long it is.
   */
  void spread(int device, long amount, long[] changes) {
    for (int i = first[device]; i < first[device + 1]; i++) {
      long mask = masks[i];
      for (long starts = mask & ~(mask << 1); starts != 0; starts &= starts - 1) {
        changes[BitSets.lowest(words[i], starts)] += amount;
      }
      for (long ends = mask & ~(mask >>> 1); ends != 0; ends &= ends - 1) {
        changes[BitSets.lowest(words[i], ends) + 1] -= amount;
      }
    }
  }

  /** Numbers cells from 1, so that every occupied cell has a neighbour on each side. */
  private static int[] cells(float[] coordinates, double longest) {
    double least = Double.MAX_VALUE;
    double most = -Double.MAX_VALUE;
    for (float coordinate : coordinates) {
      least = Math.min(least, coordinate);
      most = Math.max(most, coordinate);
    }
    double width = Math.max(longest, (most - least) / MAX_CELLS_ACROSS);
    int[] cells = new int[coordinates.length];
    for (int device = 0; device < cells.length; device++) {
      cells[device] = 1 + (int) ((coordinates[device] - least) / width);
    }
    return cells;
  }
}
