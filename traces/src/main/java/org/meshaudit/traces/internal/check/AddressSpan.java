package org.meshaudit.traces.internal.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** When an address was heard, on each clock that heard it. */
final class AddressSpan {
  /** A phone's advertising sets do not all take up a new address at once. */
  private static final long OVERLAP_MICROS = 2_000_000;

  private record Interval(long start, long end) {
    Interval plus(Interval other) {
      return new Interval(Math.min(start, other.start), Math.max(end, other.end));
    }

    boolean precedes(Interval later) {
      return later.start > end
          || (later.start > end - OVERLAP_MICROS
              && later.start > start + OVERLAP_MICROS
              && later.end > end + OVERLAP_MICROS);
    }
  }

  /** Captures that were merged into one file keep their own clocks. */
  private record Clock(long ofLog, int radio) {}

  private final Map<Clock, Interval> byClock = new HashMap<>();
  private final long firstClock;
  private final Interval overall;

  AddressSpan(List<HeardAdvertisement> frames) {
    for (HeardAdvertisement frame : frames) {
      byClock.merge(
          new Clock(frame.clock(), frame.source().stamp().radio()),
          new Interval(frame.micros(), frame.micros()),
          Interval::plus);
    }
    firstClock = frames.get(0).clock();
    overall = byClock.values().stream().reduce(Interval::plus).orElseThrow();
  }

  /**
   * Returns the time from the end of this address to the start of the other, if that comes after
   * it. Clocks that heard both decide. Where there is none, the times are taken as they stand.
   */
  OptionalLong gapTo(AddressSpan other) {
    OptionalLong gap = OptionalLong.empty();
    for (Map.Entry<Clock, Interval> mine : byClock.entrySet()) {
      Interval theirs = other.byClock.get(mine.getKey());
      if (theirs != null) {
        if (!mine.getValue().precedes(theirs)) {
          return OptionalLong.empty();
        }
        gap =
            OptionalLong.of(
                Math.min(gap.orElse(Long.MAX_VALUE), theirs.start - mine.getValue().end));
      }
    }
    if (gap.isPresent()) {
      return gap;
    }
    boolean clockWentBack =
        firstClock != other.firstClock
            && firstClock >> Integer.SIZE == other.firstClock >> Integer.SIZE;
    return (clockWentBack ? firstClock < other.firstClock : overall.precedes(other.overall))
        ? OptionalLong.of(Math.abs(other.overall.start - overall.end))
        : OptionalLong.empty();
  }

  boolean overlaps(AddressSpan other) {
    return gapTo(other).isEmpty() && other.gapTo(this).isEmpty();
  }
}
