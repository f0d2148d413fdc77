package org.meshaudit.crowd.internal;

import java.util.random.RandomGenerator;

/** Frame loss, for 64 hearers at a time. */
final class FrameLoss {
  private static final int PATTERNS = 1 << 13;

  private final long[] patterns;
  private final double loss;
  private final RandomGenerator random;

  FrameLoss(double loss, RandomGenerator random) {
    this.loss = loss;
    this.random = random;
    patterns = new long[loss == 0 ? 0 : PATTERNS];
    for (int bit = 0; bit < patterns.length * Long.SIZE; bit++) {
      if (survives()) {
        BitSets.add(patterns, bit);
      }
    }
  }

  boolean survives() {
    return loss == 0 || random.nextDouble() >= loss;
  }

  /** Clears each bit with the chance of a loss. */
  long thin(long bits) {
    if (loss == 0) {
      return bits;
    }
    int draw = random.nextInt();
    return bits & Long.rotateLeft(patterns[draw & (PATTERNS - 1)], draw >>> 26);
  }

  /** Returns how many of these frames arrive on average, rounded at random. */
  int thinCount(int frames) {
    return loss == 0 || frames == 0 ? frames : (int) (frames * (1 - loss) + random.nextDouble());
  }
}
