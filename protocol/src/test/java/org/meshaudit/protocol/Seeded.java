package org.meshaudit.protocol;

import java.util.SplittableRandom;
import org.meshaudit.protocol.internal.RandomSource;

/** Repeatable randomness for tests. */
public final class Seeded {
  private Seeded() {}

  public static RandomSource source(long seed) {
    return source(new SplittableRandom(seed));
  }

  public static RandomSource source(SplittableRandom random) {
    return RandomSource.of(random::nextLong, random::nextInt);
  }
}
