package org.meshaudit.traces.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.traces.internal.air.EnglishText;

/** The schedule laid over frames whose times are all taken to be on one clock. */
final class ScheduleFit {
  /** An address is fitted afresh after this many turns, which bounds the drift of its clock. */
  private static final int TURNS_PER_FIT = 120;

  private record Stretch(String sender, long number) {}

  final List<Observation> failures = new ArrayList<>();
  final List<Observation> doubts = new ArrayList<>();
  final List<SenderTimeline> timelines;
  final int excused;

  /**
   * Fits the frames, which have addresses, are in time order and are not none.
   *
   * @param firstHeard tells a frame that is the first to carry its message
   * @param damaged what else was sent in that time, and cannot be judged
   */
  ScheduleFit(
      List<HeardAdvertisement> frames,
      Predicate<HeardAdvertisement> firstHeard,
      List<HeardAdvertisement> damaged,
      JudgedTraffic traffic,
      double alpha) {
    timelines = timelines(frames, firstHeard, DamageTimes.NONE, traffic.expected());
    SilentTurns gaps = new SilentTurns(timelines, traffic, alpha * 3 / 4);
    List<Observation> silent = gaps.failures;
    if (!silent.isEmpty() && !damaged.isEmpty()) {
      DamageTimes damage = new DamageTimes(damaged);
      List<SenderTimeline> repaired = timelines(frames, firstHeard, damage, traffic.expected());
      if (new SilentTurns(repaired, traffic, alpha * 3 / 4).failures.isEmpty()) {
        doubts.add(Observation.of("damaged records may have held the missing messages", damaged));
        doubts.addAll(silent);
        silent = List.of();
      }
    }
    failures.addAll(silent);
    doubts.addAll(gaps.doubts);

    List<HeardAdvertisement> lostMessages =
        damaged.stream()
            .filter(one -> one.sender() != null && one.claims(Frame.Kind.MESSAGE))
            .toList();
    ExtraMessages extras = new ExtraMessages(timelines, frames, lostMessages, traffic.expected());
    excused = extras.excused;
    List<HeardAdvertisement> unexplained =
        Stream.concat(extras.early.stream(), extras.certain.stream()).toList();
    if (traffic.expected().hearsPart()) {
      doubts.addAll(bySender(unexplained, "off its turns, which may be relayed from out of range"));
    } else if (!extras.certain.isEmpty() || extras.earlyChance <= alpha / 4) {
      failures.addAll(bySender(unexplained, "off its turns that no missed original explains"));
      failures.add(
          Observation.of(
              "note: if some devices were out of the sniffer's range, give --open-mesh",
              List.of()));
    } else {
      doubts.addAll(bySender(unexplained, "off its turns, which may be older than the capture"));
    }
  }

  private static List<SenderTimeline> timelines(
      List<HeardAdvertisement> frames,
      Predicate<HeardAdvertisement> firstHeard,
      DamageTimes damage,
      TraceSettings expected) {
    long start = frames.get(0).micros();
    long span = expected.periodMicros() * TURNS_PER_FIT;
    return JudgedTraffic.group(
            frames, frame -> new Stretch(frame.senderName(), (frame.micros() - start) / span))
        .values()
        .stream()
        .map(
            sent ->
                new SenderTimeline(
                    sent, sent.stream().filter(firstHeard).toList(), damage, expected))
        .toList();
  }

  private static List<Observation> bySender(List<HeardAdvertisement> strays, String what) {
    return JudgedTraffic.group(strays, HeardAdvertisement::senderName).entrySet().stream()
        .map(
            entry ->
                Observation.of(
                    "%s: %s %s"
                        .formatted(
                            entry.getKey(),
                            EnglishText.count(entry.getValue().size(), "new message"),
                            what),
                    entry.getValue()))
        .toList();
  }
}
