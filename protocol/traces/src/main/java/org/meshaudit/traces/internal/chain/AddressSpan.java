package org.meshaudit.traces.internal.chain;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** When an address was heard, on each clock that heard it. */
final class AddressSpan {
  /** A phone's advertising sets do not all take up a new address at once. */
  static final long OVERLAP_MICROS = 2_000_000;

  record Interval(long start, long end) {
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

  /**
   * Captures that were merged into one file keep their own clocks.
   *
   * @param steps how often the log's clock has gone back
   */
  private record Clock(int log, int steps, int radio) {}

  private final Map<Clock, Interval> byClock = new LinkedHashMap<>();
  private final Clock first;
  private final Interval overall;

  AddressSpan(List<SentValue> frames) {
    for (SentValue frame : frames) {
      byClock.merge(
          new Clock(frame.log(), frame.stamp().clock(), frame.stamp().radio()),
          new Interval(frame.micros(), frame.micros() + frame.source().lasts()),
          Interval::plus);
    }
    first = byClock.keySet().iterator().next();
    overall =
        byClock.entrySet().stream()
            .filter(entry -> entry.getKey().log() == first.log())
            .map(Map.Entry::getValue)
            .reduce(Interval::plus)
            .orElseThrow();
  }

  /** Returns all the time for which the first log that holds the address heard it. */
  Interval overall() {
    return overall;
  }

  Collection<Interval> intervals() {
    return byClock.values();
  }

  /** Returns how often the clock had gone back when the address was first heard. */
  int clockSteps() {
    return first.steps();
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
    boolean clockWentBack = first.log() == other.first.log() && clockSteps() != other.clockSteps();
    return (clockWentBack ? clockSteps() < other.clockSteps() : overall.precedes(other.overall))
        ? OptionalLong.of(Math.abs(other.overall.start - overall.end))
        : OptionalLong.empty();
  }

  boolean overlaps(AddressSpan other) {
    return gapTo(other).isEmpty() && other.gapTo(this).isEmpty();
  }
}
