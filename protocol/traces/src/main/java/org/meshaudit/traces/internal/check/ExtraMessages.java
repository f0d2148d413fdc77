package org.meshaudit.traces.internal.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.traces.internal.stats.TailProbability;

/**
 * Accounts for the strays of one capture. A relayed copy is heard first only if its original was
 * missed, so each stray needs a missed turn of its own within the time that messages are kept.
 */
final class ExtraMessages {
  /** How long after a request its answers may still be leaving. */
  private static final long ANSWER_MICROS = 5_000_000;

  /** Ten times what the default settings keep. It bounds the work for any others. */
  private static final int MAX_SILENT_TURNS = 100;

  /** Strays that nothing explains. */
  final List<HeardAdvertisement> certain = new ArrayList<>();

  /**
   * Strays that nothing explains, unless they are older than the capture and their request was
   * missed.
   */
  final List<HeardAdvertisement> early = new ArrayList<>();

  int excused;

  /**
   * The chance that as many requests were missed as {@link #early} needs, given the turns missed.
   */
  final double earlyChance;

  private record Missed(long micros, long expires) {}

  ExtraMessages(
      List<SenderTimeline> timelines,
      List<HeardAdvertisement> capture,
      List<HeardAdvertisement> lostMessages,
      TraceSettings expected) {
    long start = capture.get(0).micros();
    long keep = TraceSettings.micros(expected.keep());
    int turns = timelines.stream().mapToInt(timeline -> timeline.turns.size()).sum();
    int missed = timelines.stream().mapToInt(timeline -> timeline.missed().size()).sum();
    Queue<Missed> coming = new PriorityQueue<>(Comparator.comparingLong(Missed::micros));
    timelines.forEach(
        timeline ->
            coming.addAll(missedTurns(timeline, (missed + 1.0) / (turns + 2), start, keep)));
    coming.addAll(turnsInSilences(timelines, capture, expected));
    coming.addAll(unplaced(lostMessages, timelines, keep));
    TreeSet<Long> requests =
        capture.stream()
            .filter(frame -> frame.claims(Frame.Kind.REQUEST))
            .map(HeardAdvertisement::micros)
            .collect(Collectors.toCollection(TreeSet::new));
    // The devices heard at the start can hold this many messages from before it.
    long older =
        timelines.stream().filter(timeline -> timeline.start() < start + keep).count()
            * (keep / expected.periodMicros() + 1);

    Queue<Missed> open = new PriorityQueue<>(Comparator.comparingLong(Missed::expires));
    for (HeardAdvertisement stray :
        timelines.stream()
            .flatMap(timeline -> timeline.strays.stream())
            .sorted(Comparator.comparingLong(HeardAdvertisement::micros))
            .toList()) {
      long now = stray.micros();
      while (!coming.isEmpty() && coming.element().micros() <= now) {
        open.add(coming.remove());
      }
      while (!open.isEmpty() && open.element().expires() < now) {
        open.remove();
      }
      if (!open.isEmpty()) {
        excused++;
        open.remove();
      } else if (now > start + keep || older-- <= 0) {
        certain.add(stray);
      } else if (requests.subSet(now - ANSWER_MICROS, now + 1).isEmpty()) {
        early.add(stray);
      } else {
        excused++;
      }
    }
    int unasked = bursts(early);
    earlyChance =
        TailProbability.lossesCluster(
            unasked, unasked + requests.headSet(start + keep).size(), missed, turns, 1);
  }

  /**
   * An address may have had turns before it was first heard and after it was last. That silence is
   * allowed to last as long as it takes to send frames that are all lost once in a million times.
   */
  private static List<Missed> missedTurns(
      SenderTimeline timeline, double loss, long start, long keep) {
    double spacing =
        (1 - loss)
            * Math.max(timeline.period, timeline.end() - timeline.start())
            / timeline.frames.size();
    long reach =
        timeline.period + (long) Math.min((double) keep, spacing * Math.log(1e-6) / Math.log(loss));
    long slack = timeline.window();
    List<Missed> missed = new ArrayList<>();
    timeline.missed().forEach(turn -> missed.add(new Missed(turn - slack, turn + keep + slack)));
    for (long turn : timeline.turnsBeyond(reach)) {
      // A message from just before the capture may still be spreading unasked, but not for long.
      long expires = turn < start - slack ? start + timeline.period : turn + keep + slack;
      missed.add(new Missed(turn - slack, expires));
    }
    return missed;
  }

  /** While the capture holds nothing, an address that ends or starts there may have had turns. */
  private static List<Missed> turnsInSilences(
      List<SenderTimeline> timelines, List<HeardAdvertisement> capture, TraceSettings expected) {
    List<Missed> missed = new ArrayList<>();
    long period = expected.periodMicros();
    long keep = TraceSettings.micros(expected.keep());
    long usual = 2 * Math.max(period, TraceSettings.micros(expected.digestInterval()));
    long reach = Math.min(keep, MAX_SILENT_TURNS * period);
    for (int i = 1; i < capture.size(); i++) {
      long from = capture.get(i - 1).micros();
      long to = capture.get(i).micros();
      if (to - from <= usual) {
        continue;
      }
      for (SenderTimeline timeline : timelines) {
        if ((timeline.end() <= from && timeline.end() >= from - keep)
            || (timeline.start() >= to && timeline.start() <= to + keep)) {
          for (long turn = to; turn > Math.max(from, to - reach); turn -= period) {
            missed.add(new Missed(turn - period, turn + keep));
          }
        }
      }
    }
    return missed;
  }

  /** A message that was lost while its sender was not otherwise heard is a missed turn too. */
  private static List<Missed> unplaced(
      List<HeardAdvertisement> lostMessages, List<SenderTimeline> timelines, long keep) {
    Map<String, List<SenderTimeline>> bySender =
        timelines.stream().collect(Collectors.groupingBy(timeline -> timeline.sender));
    return lostMessages.stream()
        .filter(
            lost ->
                bySender.getOrDefault(lost.senderName(), List.of()).stream()
                    .noneMatch(one -> one.start() <= lost.micros() && lost.micros() <= one.end()))
        .map(lost -> new Missed(lost.micros(), lost.micros() + keep))
        .toList();
  }

  /** Counts the requests that it would take to draw these strays as answers. */
  private static int bursts(List<HeardAdvertisement> strays) {
    int bursts = 0;
    for (int i = 0; i < strays.size(); i++) {
      bursts +=
          i == 0 || strays.get(i).micros() - strays.get(i - 1).micros() > ANSWER_MICROS ? 1 : 0;
    }
    return bursts;
  }
}
