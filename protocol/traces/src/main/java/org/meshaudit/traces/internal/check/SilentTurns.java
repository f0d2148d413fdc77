package org.meshaudit.traces.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.meshaudit.traces.internal.stats.TailProbability;

/**
 * Tells silent turns from turns that the sniffer missed, by the loss of digests on the same path.
 */
final class SilentTurns {
  /** A message is longer than most digests, so its odds of being lost may be this much higher. */
  private static final double LENGTH_ODDS = 3;

  final List<Observation> failures = new ArrayList<>();
  final List<Observation> doubts = new ArrayList<>();

  SilentTurns(List<SenderTimeline> timelines, JudgedTraffic traffic, double alpha) {
    long interval = TraceSettings.micros(traffic.expected().digestInterval());
    double each = alpha / (4 * Math.max(1, timelines.size()));
    int turns = timelines.stream().mapToInt(timeline -> timeline.turns.size()).sum();
    int missed = timelines.stream().mapToInt(timeline -> timeline.missed().size()).sum();
    TreeSet<Long> anyFrame =
        timelines.stream()
            .flatMap(timeline -> timeline.frames.stream())
            .map(HeardAdvertisement::micros)
            .collect(Collectors.toCollection(TreeSet::new));
    LossCounts pooled = LossCounts.NONE;
    List<HeardAdvertisement> afterMissed = new ArrayList<>();
    for (SenderTimeline timeline : timelines) {
      LossCounts losses = traffic.ours() ? LossCounts.of(timeline, interval) : LossCounts.NONE;
      List<HeardAdvertisement> after =
          timeline.missed().stream().map(timeline::frameFrom).distinct().toList();
      afterMissed.addAll(after);
      pooled = pooled.plus(losses);
      List<Long> witnessed = longestRun(timeline, turn -> timeline.heardAround(turn, interval));
      List<Long> absent =
          longestRun(
              timeline, turn -> !anyFrame.subSet(turn - interval, turn + interval).isEmpty());
      if (losses.chance(LENGTH_ODDS) <= each) {
        failures.add(Observation.of(timeline.sender + ": " + losses.describe(), after));
      } else if (losses.digests() > 0
          && TailProbability.lossesInARow(
                  witnessed.size(),
                  losses.turns(),
                  losses.missed() + losses.digestsMissed(),
                  losses.turns() + losses.digests())
              <= each) {
        failures.add(run(timeline, witnessed, "while its other frames were heard"));
      } else if (losses.chance(1) <= each) {
        doubts.add(Observation.of(timeline.sender + ": " + losses.describe(), after));
      } else if (TailProbability.lossesInARow(absent.size(), timeline.turns.size(), missed, turns)
          <= each) {
        doubts.add(run(timeline, absent, "so it stopped or was out of range"));
      }
    }
    if (failures.isEmpty() && pooled.chance(1) <= alpha / 4) {
      (pooled.chance(LENGTH_ODDS) <= alpha / 4 ? failures : doubts)
          .add(Observation.of("all addresses together: " + pooled.describe(), afterMissed));
    }
    // With no digests to measure loss by, only light loss is taken on trust.
    if (missed > turns * (pooled.digests() > 0 ? 0.75 : 0.25)) {
      doubts.add(
          Observation.of(
              "%d of %d turns were not heard, too many to tell gaps from loss"
                  .formatted(missed, turns),
              afterMissed));
    }
  }

  private static List<Long> longestRun(SenderTimeline timeline, Predicate<Long> counts) {
    List<Long> longest = List.of();
    List<Long> run = new ArrayList<>();
    for (SenderTimeline.Turn turn : timeline.turns) {
      if (!turn.heard() && counts.test(turn.micros())) {
        run.add(turn.micros());
        longest = run.size() > longest.size() ? run : longest;
      } else {
        run = new ArrayList<>();
      }
    }
    return longest;
  }

  private static Observation run(SenderTimeline timeline, List<Long> turns, String context) {
    return Observation.of(
        timeline.sender + ": no message on " + turns.size() + " turns in a row, " + context,
        turns.stream().map(timeline::frameFrom).distinct().toList());
  }
}
