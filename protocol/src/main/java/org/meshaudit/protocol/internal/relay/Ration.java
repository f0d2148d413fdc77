package org.meshaudit.protocol.internal.relay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Limits the request frames that go unanswered. A listing costs its sender one frame and would
 * otherwise draw requests from every device in range.
 */
final class Ration {
  static final long PERIOD_MS = 120_000;

  /** Enough for the longest digest of a small mesh, which is requested at once. */
  static final int FRAMES_AMONG_FEW = 48;

  static final int FRAMES_IN_A_CROWD = 8;

  /** A frame's cost is shared among its entries, in this many parts. */
  private static final long PARTS = 1 << 16;

  private final Cadence cadence;
  private final Map<Integer, Long> owedByPrefix = new HashMap<>();
  private long owed;
  private long renewalMs = Long.MIN_VALUE;

  Ration(Cadence cadence) {
    this.cadence = cadence;
  }

  boolean isSpent(long nowMs) {
    if (nowMs >= renewalMs) {
      owedByPrefix.clear();
      owed = 0;
    }
    int frames = Pacing.areFew(cadence.neighbours()) ? FRAMES_AMONG_FEW : FRAMES_IN_A_CROWD;
    return owed >= frames * PARTS;
  }

  /** Returns whether a frame with these entries may be sent, and charges for it if so. */
  boolean take(long nowMs, List<Entry> page) {
    if (isSpent(nowMs)) {
      return false;
    }
    if (owed == 0) {
      renewalMs = nowMs + PERIOD_MS;
    }
    long share = (PARTS + page.size() - 1) / page.size();
    page.forEach(entry -> owedByPrefix.merge(entry.prefix(), share, Long::sum));
    owed += share * page.size();
    return true;
  }

  void refund(Stored message) {
    Long share = owedByPrefix.remove(message.prefix());
    owed -= share == null ? 0 : share;
  }
}
