package org.meshaudit.protocol.internal;

import java.time.Duration;

/** Says when something that recurs is due. */
public interface Schedule {
  /** Returns whether a turn has come since the last call, and uses it up. */
  boolean due(long nowMs);

  /**
   * The paper's {@code turn}: a uniformly random phase, then a fixed period. Turns that pass while
   * the device sleeps merge into one, and the phase stays.
   */
  static Schedule periodic(Duration period, long startMs, RandomSource random) {
    long periodMs = period.toMillis();
    long firstMs = startMs + 1 + random.nextLong(periodMs);
    return new Schedule() {
      private long nextMs = firstMs;

      @Override
      public boolean due(long nowMs) {
        if (nowMs < nextMs) {
          return false;
        }
        nextMs += ((nowMs - nextMs) / periodMs + 1) * periodMs;
        return true;
      }
    };
  }
}
