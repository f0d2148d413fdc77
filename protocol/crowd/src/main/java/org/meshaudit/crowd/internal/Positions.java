package org.meshaudit.crowd.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Where each device is in one second, in feet. */
final class Positions {
  private static final int LONGEST_STEP_FEET = 4;

  final float[] x;
  final float[] y;

  private Positions(int devices) {
    x = new float[devices];
    y = new float[devices];
  }

  /** A grid fills the smallest square that holds it, row by row. */
  static Positions place(Crowd crowd, RandomGenerator random) {
    Positions placed = new Positions(crowd.devices());
    int side = (int) Math.ceil(Math.sqrt(crowd.devices()));
    double deviation = side * crowd.spacingFeet() / Math.sqrt(12);
    boolean grid = crowd.placement() == Crowd.Placement.GRID;
    for (int device = 0; device < crowd.devices(); device++) {
      int row = device / side;
      placed.x[device] =
          (float) (grid ? device % side * crowd.spacingFeet() : random.nextGaussian() * deviation);
      placed.y[device] =
          (float) (grid ? row * crowd.spacingFeet() : random.nextGaussian() * deviation);
    }
    if (!grid) {
      // The axes are independent, so this only renumbers: neighbours then share words of a set.
      Arrays.sort(placed.y);
    }
    return placed;
  }

  /** Measures from the first device's start, since a file's origin may be too far for floats. */
  static Positions at(Movement movement, int second) {
    Positions placed = new Positions(movement.devices());
    Movement.Point origin = movement.at(0, 0);
    for (int device = 0; device < movement.devices(); device++) {
      Movement.Point point = movement.at(device, second);
      placed.x[device] = (float) (point.x() - origin.x());
      placed.y[device] = (float) (point.y() - origin.y());
    }
    return placed;
  }

  int middle() {
    double meanX = IntStream.range(0, x.length).mapToDouble(i -> x[i]).average().orElseThrow();
    double meanY = IntStream.range(0, y.length).mapToDouble(i -> y[i]).average().orElseThrow();
    return IntStream.range(0, x.length)
        .boxed()
        .min(Comparator.comparingDouble(i -> Math.hypot(x[i] - meanX, y[i] - meanY)))
        .orElseThrow();
  }

  Positions moved(RandomGenerator random) {
    Positions next = new Positions(x.length);
    for (int device = 0; device < x.length; device++) {
      next.x[device] = x[device] + random.nextInt(-LONGEST_STEP_FEET, LONGEST_STEP_FEET + 1);
      next.y[device] = y[device] + random.nextInt(-LONGEST_STEP_FEET, LONGEST_STEP_FEET + 1);
    }
    return next;
  }
}
