package org.meshaudit.protocol.internal.relay;

/**
 * Limits the leads that a relay takes on trust. A listing costs its sender one frame, and would
 * otherwise draw requests for all its entries from every device in range.
 */
final class Ration {
  /** Enough for two of the longest digests of a small mesh. */
  static final int LEADS = 2_048;

  /** One lead is forgiven in this time. */
  private static final long FORGIVEN_MS = 125;

  private static final long SPENT_MS = LEADS * FORGIVEN_MS;

  /** When all that is owed will have been forgiven. */
  private long clearMs;

  Ration(long nowMs) {
    clearMs = nowMs;
  }

  boolean isSpent(long nowMs) {
    return clearMs - nowMs >= SPENT_MS;
  }

  /** The debt has a ceiling, so that it ends soon after a flood does. */
  void charge(long nowMs) {
    clearMs = Math.min(Math.max(clearMs, nowMs) + FORGIVEN_MS, nowMs + SPENT_MS + SPENT_MS / 4);
  }

  void refund() {
    clearMs -= FORGIVEN_MS;
  }
}
