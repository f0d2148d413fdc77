package org.meshaudit.protocol.internal.relay;

import java.time.Duration;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.Schedule;

/**
 * When a smart relay speaks. Every device opens one digest in each interval, so counting those
 * counts the neighbours, and no frame needs to name its sender.
 */
public final class Cadence {
  /** Forged digests cannot stretch a wait further than this many neighbours would. */
  public static final int MAX_NEIGHBOURS = 4_096;

  private final RandomSource random;
  private final Schedule digests;
  private int lastCount;
  private int count;
  private long wakeMs;

  public Cadence(Duration digestInterval, long nowMs, RandomSource random) {
    this.random = random;
    digests = Schedule.periodic(digestInterval, nowMs, random);
    wakeMs = nowMs;
  }

  public void heardDigests(int opened) {
    count = Math.min(MAX_NEIGHBOURS, count + opened);
  }

  public int neighbours() {
    return Math.max(lastCount, count);
  }

  /** Returns whether to share a digest now, and uses that turn up. */
  public boolean digestDue(long nowMs) {
    if (!digests.due(nowMs)) {
      return false;
    }
    lastCount = count;
    count = 0;
    // A device that has left a crowd must not sleep on as if it were in one.
    wakeMs = Math.min(wakeMs, Pacing.after(nowMs, Pacing.longestSleep(lastCount)));
    return true;
  }

  /** Returns whether to offer and request now, and uses that turn up. */
  public boolean wakes(long nowMs) {
    if (nowMs < wakeMs) {
      return false;
    }
    wakeMs = Pacing.after(nowMs, Pacing.sleep(neighbours(), random));
    return true;
  }
}
