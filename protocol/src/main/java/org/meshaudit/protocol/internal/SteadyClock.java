package org.meshaudit.protocol.internal;

/**
 * Time that only goes forward, made from readings that may not. Whoever sets a phone's clock back
 * must not see its digests or its turn change.
 */
final class SteadyClock {
  /** A longer pause is sleep or a jump, and no guide to the length of the next step. */
  private static final long LONGEST_STEP_MS = 1_000;

  /** Where a reading comes from. Readings of two sources cannot be subtracted. */
  enum TimeBase {
    WALL,
    UPTIME
  }

  private long steadyMs;
  private long stepMs;
  private long readingMs;
  private TimeBase source = TimeBase.WALL;

  SteadyClock(long wallMs) {
    steadyMs = wallMs;
    readingMs = wallMs;
  }

  /** Where the readings do not tell how much time has passed, it is as much as in the last step. */
  long advance(TimeBase from, long nextMs) {
    long passedMs = from == source && nextMs >= readingMs ? nextMs - readingMs : stepMs;
    if (passedMs > 0 && passedMs <= LONGEST_STEP_MS) {
      stepMs = passedMs;
    }
    source = from;
    readingMs = nextMs;
    steadyMs += passedMs;
    return steadyMs;
  }

  /** Distancing gives the wall clock alone, which counts only while that is the source. */
  long advanceIfOnWall(long wallMs) {
    return source == TimeBase.WALL ? advance(source, wallMs) : steadyMs;
  }
}
