package org.meshaudit.traces.internal.check;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A moment at which the turns of all addresses move by the same amount, as when the capture's clock
 * is set. A step forward, or one back that is shorter than the silence around it, shows in no other
 * way.
 *
 * @param from the last turn before it
 * @param to the first turn after it
 * @param shift how far the turns move, within one period
 * @param explained how many more messages it puts on a turn
 */
record ClockJump(long from, long to, long shift, int explained) {
  private static final int LEAST_EXPLAINED = 2;

  static Optional<ClockJump> find(List<SenderTimeline> timelines) {
    List<ClockJump> moves = timelines.stream().flatMap(ClockJump::movesOf).toList();
    return moves.stream()
        .sorted(Comparator.comparingInt(ClockJump::explained).reversed())
        .filter(move -> timelines.stream().noneMatch(move::leavesInPlace))
        .map(move -> move.supportedBy(moves, timelines.get(0)))
        .filter(jump -> jump.explained >= LEAST_EXPLAINED)
        .findFirst();
  }

  /** Fits a second beat to the strays, and tries it before the first and after it. */
  private static Stream<ClockJump> movesOf(SenderTimeline timeline) {
    long period = timeline.period;
    long phase = PhaseFit.fit(timeline.strays, timeline.start(), period, timeline.window());
    List<Long> first = timeline.heard();
    List<Long> second =
        timeline.strays.stream()
            .map(HeardAdvertisement::micros)
            .filter(micros -> Math.floorMod(micros - phase, period) <= timeline.window())
            .toList();
    long shift = phase - timeline.phase;
    return Stream.of(
            bestSplit(first, second, shift, first.size()),
            bestSplit(second, first, -shift, first.size()))
        .flatMap(Optional::stream)
        // Random times fit neither beat, and a device that sends twice as often fits both at once.
        .filter(move -> 2 * (first.size() + move.explained) > first.size() + timeline.strays.size())
        .filter(move -> 3 * (second.size() - move.explained) <= first.size() + move.explained);
  }

  private static Optional<ClockJump> bestSplit(
      List<Long> earlier, List<Long> later, long shift, int withoutJump) {
    ClockJump best = null;
    int next = 0;
    for (int last = 0; last < earlier.size(); last++) {
      while (next < later.size() && later.get(next) <= earlier.get(last)) {
        next++;
      }
      int explained = last + 1 + later.size() - next - withoutJump;
      if (next < later.size() && explained > (best == null ? 0 : best.explained)) {
        best = new ClockJump(earlier.get(last), later.get(next), shift, explained);
      }
    }
    return Optional.ofNullable(best);
  }

  /** An address that keeps its beat across the moment shows that the clock ran on. */
  private boolean leavesInPlace(SenderTimeline witness) {
    return witness.start() <= to
        && witness.end() >= from
        && mostlyHeard(witness, micros -> micros <= from)
        && mostlyHeard(witness, micros -> micros >= to - witness.window());
  }

  private static boolean mostlyHeard(SenderTimeline timeline, Predicate<Long> side) {
    long heard = timeline.heard().stream().filter(side).count();
    return heard > timeline.missed().stream().filter(side).count();
  }

  private ClockJump supportedBy(List<ClockJump> moves, SenderTimeline any) {
    int total =
        moves.stream().filter(other -> agreesWith(other, any)).mapToInt(ClockJump::explained).sum();
    return new ClockJump(from, to, shift, total);
  }

  private boolean agreesWith(ClockJump other, SenderTimeline any) {
    long apart = Math.floorMod(shift - other.shift, any.period);
    return from < other.to
        && other.from < to
        && Math.min(apart, any.period - apart) <= any.window();
  }
}
