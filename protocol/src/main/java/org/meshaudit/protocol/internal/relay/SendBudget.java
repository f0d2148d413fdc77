package org.meshaudit.protocol.internal.relay;

import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.Timing;

/**
 * Keeps account of a radio's time. A frame is handed over only if the radio can start it before the
 * next step, so frames wait in the relay, where they can still be reordered or dropped.
 */
public final class SendBudget {
  /** One advertising set has an event every 100 ms, plus a random 0 to 10 ms. */
  public static final double ADVERTISING_SET = 9.5;

  /** For a radio that is as fast as any relay. */
  public static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private static final long LONGEST_STEP_MS = 10_000;

  private final double frameMs;
  private double freeAtMs;
  private long nowMs;
  private long lastGapMs;
  private long stepMs = Pacing.TICK_MS;

  public SendBudget(double framesPerSecond, long nowMs) {
    frameMs = 1_000 / checked(framesPerSecond);
    this.nowMs = nowMs;
    freeAtMs = (double) nowMs;
  }

  /** Returns the frames that a phone can send on the link in a second. */
  public static double of(Link link) {
    return link == Link.WIFI_DIRECT ? UNLIMITED : ADVERTISING_SET;
  }

  /**
   * Returns a device's limit unless its app sets one. At intervals too short for a phone to relay
   * between two others, it can only be in a simulation, and has none.
   */
  public static double byDefault(Link link, Timing timing) {
    double needed =
        3_000.0 / timing.sendRate().toMillis() + 1_000.0 / timing.digestInterval().toMillis();
    return needed > of(link) ? UNLIMITED : of(link);
  }

  static double checked(double framesPerSecond) {
    if (!(framesPerSecond > 0)) {
      throw new IllegalArgumentException("framesPerSecond must be above 0, not " + framesPerSecond);
    }
    return framesPerSecond;
  }

  /** Takes the step to be as long as the shorter of the last two, so that sleep earns no burst. */
  public void beginStep(long stepStartMs) {
    long gapMs = stepStartMs - nowMs;
    stepMs = Math.max(Pacing.TICK_MS, Math.min(LONGEST_STEP_MS, Math.min(gapMs, lastGapMs)));
    lastGapMs = gapMs;
    nowMs = stepStartMs;
  }

  boolean isLimited() {
    return frameMs > 0;
  }

  public boolean hasRoom() {
    return hasRoomAfter(0);
  }

  /** Returns whether a frame would still fit in this step after so many others. */
  boolean hasRoomAfter(int frames) {
    return Math.max(freeAtMs, (double) nowMs) + frames * frameMs < stepEndMs();
  }

  long stepEndMs() {
    return nowMs + stepMs;
  }

  public void spend() {
    freeAtMs = Math.max(freeAtMs, (double) nowMs) + frameMs;
  }
}
