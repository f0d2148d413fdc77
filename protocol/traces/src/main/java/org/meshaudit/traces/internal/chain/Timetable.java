package org.meshaudit.traces.internal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the addresses heard during or just after another. Each answer is bounded, so that the work
 * grows with the capture and not with its pairs of addresses.
 */
final class Timetable {
  /** A search gives up after this many entries for each one that is wanted. */
  private static final int PATIENCE = 4;

  private record Entry(long start, long end, Trail trail) {}

  private final List<Entry> entries = new ArrayList<>();

  /** A binary tree over the entries: the latest end beneath each node. */
  private final long[] latestEnd;

  private final int leaves;
  private final boolean clockWentBack;

  Timetable(Collection<Trail> trails) {
    for (Trail trail : trails) {
      trail.span.intervals().forEach(one -> entries.add(new Entry(one.start(), one.end(), trail)));
    }
    entries.sort(Comparator.comparingLong(Entry::start));
    clockWentBack = trails.stream().anyMatch(trail -> trail.span.clockSteps() > 0);
    leaves = Integer.highestOneBit(Math.max(1, entries.size())) * 2;
    latestEnd = new long[2 * leaves];
    Arrays.fill(latestEnd, Long.MIN_VALUE);
    for (int i = 0; i < entries.size(); i++) {
      latestEnd[leaves + i] = entries.get(i).end();
    }
    for (int node = leaves - 1; node > 0; node--) {
      latestEnd[node] = Math.max(latestEnd[2 * node], latestEnd[2 * node + 1]);
    }
  }

  /** Returns up to {@code limit} other addresses that were heard at the same time. */
  List<Trail> during(Trail trail, int limit) {
    List<Trail> found = new ArrayList<>();
    for (AddressSpan.Interval interval : trail.span.intervals()) {
      collect(1, 0, leaves, interval, found, limit + PATIENCE);
    }
    return found.stream()
        .distinct()
        .filter(other -> !other.equals(trail) && other.span.overlaps(trail.span))
        .limit(limit)
        .toList();
  }

  /** Returns the first {@code limit} addresses that appear within {@code reach} of its end. */
  List<Trail> after(Trail trail, long reach, int limit) {
    Set<Trail> found = new LinkedHashSet<>();
    int left = PATIENCE * limit;
    for (AddressSpan.Interval interval : trail.span.intervals()) {
      int at = firstFrom(interval.end() - (clockWentBack ? reach : AddressSpan.OVERLAP_MICROS));
      for (;
          at < entries.size()
              && entries.get(at).start() <= interval.end() + reach
              && found.size() < limit
              && left-- > 0;
          at++) {
        Trail other = entries.get(at).trail();
        if (trail.span.gapTo(other.span).orElse(Long.MAX_VALUE) <= reach) {
          found.add(other);
        }
      }
    }
    return List.copyOf(found);
  }

  private void collect(
      int node, int from, int width, AddressSpan.Interval interval, List<Trail> found, int limit) {
    if (found.size() >= limit
        || latestEnd[node] < interval.start()
        || entries.get(from).start() > interval.end()) {
      return;
    }
    if (width == 1) {
      found.add(entries.get(from).trail());
    } else {
      collect(2 * node, from, width / 2, interval, found, limit);
      collect(2 * node + 1, from + width / 2, width / 2, interval, found, limit);
    }
  }

  private int firstFrom(long micros) {
    int low = 0;
    for (int high = entries.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (entries.get(middle).start() < micros) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
