package org.meshaudit.traces.internal.air;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.meshaudit.traces.internal.file.Packet;

/**
 * Finds the records that a file repeats from the one before it. Android writes its whole ring
 * buffer at each dump, so two dumps share all that was not overwritten in between.
 */
final class RingOverlap {
  /** More records than fit in a ring buffer of 4 MiB. */
  private static final int MAX_RECORDS = 1 << 18;

  /**
   * A hash stands for the data, which keeps the memory fixed. The time tells most records apart.
   */
  private record Fingerprint(long micros, int length, int hash) {
    Fingerprint(Packet packet) {
      this(packet.micros(), packet.data().length(), packet.data().hashCode());
    }
  }

  private final Deque<Fingerprint> latest = new ArrayDeque<>();
  private final Map<Fingerprint, Integer> older = new HashMap<>();
  private boolean remembers;

  void startFile(boolean anotherFollows) {
    older.clear();
    latest.forEach(record -> older.merge(record, 1, Integer::sum));
    latest.clear();
    remembers = anotherFollows;
  }

  /** Takes each record in turn. The overlap ends at the first one that the older file lacks. */
  boolean repeats(Packet packet) {
    if (remembers) {
      if (latest.size() == MAX_RECORDS) {
        latest.remove();
      }
      latest.add(new Fingerprint(packet));
    }
    if (!older.isEmpty() && older.merge(new Fingerprint(packet), -1, Integer::sum) < 0) {
      older.clear();
    }
    return !older.isEmpty();
  }
}
