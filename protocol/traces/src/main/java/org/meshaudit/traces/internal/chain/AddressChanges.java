package org.meshaudit.traces.internal.chain;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meshaudit.traces.internal.air.AddressKind;

/**
 * The moments at which a device may have changed its address: one ends, and another soon starts.
 */
final class AddressChanges {
  private static final int MAX_SUCCESSORS = 16;

  private final Map<Trail, List<Trail>> successors = new LinkedHashMap<>();
  private final Set<Trail> involved = new HashSet<>();
  private final long[] times;

  AddressChanges(List<Trail> trails, long handover) {
    for (AddressKind kind : List.of(AddressKind.PRIVATE, AddressKind.STATIC)) {
      List<Trail> ofKind =
          trails.stream().filter(trail -> trail.kind() == kind).sorted(Trail.IN_TIME).toList();
      Timetable timetable = new Timetable(ofKind);
      for (Trail old : ofKind) {
        List<Trail> next = timetable.after(old, handover, MAX_SUCCESSORS);
        // Two static addresses in a row are most often two devices. A third makes it a habit.
        if (!next.isEmpty()
            && (kind == AddressKind.PRIVATE
                || involved.contains(old)
                || next.stream().anyMatch(old::sameHost))) {
          successors.put(old, next);
        }
        if (!next.isEmpty()) {
          involved.add(old);
          involved.addAll(next);
        }
      }
    }
    times = successors.keySet().stream().mapToLong(Trail::end).sorted().toArray();
  }

  int count() {
    return times.length;
  }

  /** Returns whether another address of its kind ends just before it, or starts just after. */
  boolean involves(Trail trail) {
    return involved.contains(trail);
  }

  /** Returns how many other addresses changed while this one was heard. */
  int during(Trail trail) {
    return Math.max(0, before(trail.end() - 1) - before(trail.start()));
  }

  /** Returns the number of changes across which a counter, the faintest clue, would stand out. */
  int telling(double alpha) {
    return (int)
        successors.entrySet().stream()
            .filter(
                change ->
                    change.getValue().stream()
                        .anyMatch(fresh -> tells(change.getKey(), fresh, alpha)))
            .count();
  }

  private boolean tells(Trail old, Trail fresh, double alpha) {
    if (old.fields.containsKey(DataField.PAYLOAD)) {
      return fresh.fields.containsKey(DataField.PAYLOAD);
    }
    int before = old.sent(DataField.MESSAGE).size() - 1;
    int after = fresh.sent(DataField.MESSAGE).size() - 1;
    return Math.min(before, after) >= 2
        && Math.pow(CounterPath.MAX_STEP / 256.0, before + after)
                * CiphertextConstants.comparisons(involved.size())
            <= alpha;
  }

  private int before(long micros) {
    int found = Arrays.binarySearch(times, micros);
    return found < 0 ? -found - 1 : found + 1;
  }
}
