package org.meshaudit.protocol.internal.relay;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meshaudit.protocol.internal.RandomSource;

/**
 * The messages that a relay has heard of and lacks. It waits before it asks, and waits again if
 * others spoke of the message meanwhile. So the first to ask tends to be at the far edge of the
 * newest holder's range, where one answer reaches the most devices that lack it.
 */
final class Wants {
  /** Past this many waiting or urgent entries, further ones are ignored. */
  static final int MAX_WANTS = 8_192;

  private static final class Want {
    Entry latest;
    long dueMs;
    boolean spokenOf;
    int postponements;
    int attempts;

    Want(Entry latest, long dueMs) {
      this.latest = latest;
      this.dueMs = dueMs;
    }
  }

  private final Cadence cadence;
  private final RandomSource random;
  private final Map<Integer, Want> byPrefix = new LinkedHashMap<>();
  private final Set<Entry> urgent = new LinkedHashSet<>();

  Wants(Cadence cadence, RandomSource random) {
    this.cadence = cadence;
    this.random = random;
  }

  void askAtOnce(Entry entry) {
    if (urgent.size() < MAX_WANTS) {
      urgent.add(entry);
    }
  }

  void offered(long nowMs, Entry entry) {
    Want want = byPrefix.get(entry.prefix());
    if (want != null) {
      want.latest = entry;
      want.spokenOf = true;
    } else if (byPrefix.size() < MAX_WANTS) {
      byPrefix.put(
          entry.prefix(),
          new Want(entry, after(nowMs, Pacing.patience(cadence.neighbours(), random))));
    }
  }

  void requestedByAnother(Entry entry) {
    Want want = byPrefix.get(entry.prefix());
    if (want != null) {
      want.spokenOf = true;
    }
  }

  void arrived(Stored message) {
    byPrefix.remove(message.prefix());
  }

  /** Returns what to request in this step. */
  List<Entry> due(long nowMs, boolean awake) {
    List<Entry> requests = new ArrayList<>(urgent);
    urgent.clear();
    for (Iterator<Want> all = byPrefix.values().iterator(); all.hasNext(); ) {
      Want want = all.next();
      if (nowMs < want.dueMs) {
        continue;
      }
      if (want.spokenOf && want.postponements < Pacing.POSTPONEMENTS) {
        want.postponements++;
        want.dueMs = after(nowMs, Pacing.patience(cadence.neighbours(), random));
      } else if (awake) {
        requests.add(want.latest);
        want.dueMs = after(nowMs, Pacing.retry(cadence.neighbours(), random));
        if (++want.attempts == Pacing.ATTEMPTS) {
          all.remove();
        }
      }
      want.spokenOf = false;
    }
    return requests;
  }

  private static long after(long nowMs, int ticks) {
    return nowMs + (long) ticks * Pacing.TICK_MS;
  }
}
