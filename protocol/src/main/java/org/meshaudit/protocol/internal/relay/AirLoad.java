package org.meshaudit.protocol.internal.relay;

/**
 * How many frames a relay hears. Unlike its count of neighbours, this is something that one phone
 * can raise only a little.
 */
final class AirLoad {
  private static final long WINDOW_MS = 2_000;

  /** A little more than a hostile phone and two honest ones, which it keeps answering, can send. */
  private static final int CROWDED_RATE = 30;

  /** Crowded air is rationed. If that ended at once when it worked, bursts would follow. */
  private static final int CROWDED_WINDOWS = 15;

  private static final int RADIOS_WHEN_BUSY = 10;

  private final double busyRate;
  private long sinceMs;
  private long frames;
  private double rate;
  private int crowdedWindows;

  AirLoad(double framesPerSecond, long nowMs) {
    busyRate = RADIOS_WHEN_BUSY * framesPerSecond;
    sinceMs = nowMs;
  }

  void heard(long nowMs, int count) {
    frames += count;
    if (nowMs - sinceMs >= WINDOW_MS) {
      rate = 1_000.0 * frames / (nowMs - sinceMs);
      long passed = (nowMs - sinceMs) / WINDOW_MS;
      crowdedWindows =
          rate > CROWDED_RATE ? CROWDED_WINDOWS : (int) Math.max(0, crowdedWindows - passed);
      frames = 0;
      sinceMs = nowMs;
    }
  }

  /** Returns whether it has lately heard a crowd, which one phone cannot fake. */
  boolean isCrowded() {
    return crowdedWindows > 0;
  }

  /** Returns whether each further frame costs others theirs: Bluetooth loses a fifth by then. */
  boolean isBusy() {
    return rate > busyRate;
  }
}
