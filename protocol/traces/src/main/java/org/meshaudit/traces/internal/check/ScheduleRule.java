package org.meshaudit.traces.internal.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.meshaudit.traces.internal.air.EnglishText;

/**
 * The schedule rule. A device originates a message if it is the first to put that ciphertext on the
 * air. Each log is judged alone, because the clocks of two captures need not agree.
 */
final class ScheduleRule {
  /** Past this many jumps in one log, it is the devices that keep no time. */
  private static final int MAX_JUMPS = 8;

  /** A jump that puts this many messages back on their turns is no accident of loss. */
  private static final int PLAIN_JUMP = 6;

  private final JudgedTraffic traffic;
  private final List<Observation> failures = new ArrayList<>();
  private final List<Observation> doubts = new ArrayList<>();
  private int turns;
  private int missed;
  private int excused;
  private int jumps;
  private boolean periodSeen;

  private ScheduleRule(JudgedTraffic traffic) {
    this.traffic = traffic;
  }

  static RuleResult judge(JudgedTraffic traffic) {
    if (!traffic.ours() && traffic.expected().sendRate() == null) {
      return RuleResult.notApplicable(
          "another app has no known schedule; give one with --send-rate");
    }
    ScheduleRule rule = new ScheduleRule(traffic);
    JudgedTraffic.group(traffic.sightings(), HeardAdvertisement::log).forEach(rule::judgeLog);
    List<HeardAdvertisement> unsent = traffic.unsent().stream().filter(traffic::isMessage).toList();
    if (!unsent.isEmpty()) {
      rule.doubts.add(
          Observation.of("the host set messages that its controller never sent", unsent));
    }
    return rule.result();
  }

  private void judgeLog(int number, List<HeardAdvertisement> log) {
    List<HeardAdvertisement> anonymous = where(log, frame -> frame.sender() == null);
    if (!anonymous.isEmpty()) {
      doubts.add(
          Observation.of(
              "some advertisements have no address, so devices cannot be told apart", anonymous));
    }
    if (anonymous.size() == log.size()) {
      return;
    }
    List<HeardAdvertisement> damaged = new ArrayList<>(anonymous);
    damaged.addAll(where(traffic.damaged(), one -> one.log() == number));
    damaged.addAll(where(traffic.unsent(), one -> one.log() == number));
    double alpha = traffic.expected().alphaPerRule();
    jumps = 0;

    List<HeardAdvertisement> named = where(log, frame -> frame.sender() != null);
    Map<Long, List<HeardAdvertisement>> clocks =
        JudgedTraffic.group(named, HeardAdvertisement::clock);
    Predicate<HeardAdvertisement> firstHeard = firstHeard(log);
    if (clocks.size() == 1) {
      judgeClock(named, firstHeard, damaged, alpha);
      return;
    }
    Map<Long, List<HeardAdvertisement>> damageByClock =
        JudgedTraffic.group(damaged, HeardAdvertisement::clock);
    ScheduleRule apart = new ScheduleRule(traffic);
    clocks.forEach(
        (clock, frames) ->
            apart.judgeClock(
                frames,
                firstHeard,
                damageByClock.getOrDefault(clock, List.of()),
                alpha / clocks.size()));
    // Records may also be out of order while their times are right. Many steps mean that.
    ScheduleFit asStamped =
        new ScheduleFit(byTime(named), firstHeard(byTime(log)), damaged, traffic, alpha);
    if (asStamped.failures.isEmpty() && (apart.failures.isEmpty() || clocks.size() > MAX_JUMPS)) {
      accept(asStamped);
      return;
    }
    failures.addAll(apart.failures);
    doubts.add(
        Observation.of(
            "the capture's clock goes back, so the times before and after are judged apart",
            clocks.values().stream().skip(1).map(frames -> frames.get(0)).toList()));
    doubts.addAll(apart.doubts);
  }

  private void judgeClock(
      List<HeardAdvertisement> frames,
      Predicate<HeardAdvertisement> firstHeard,
      List<HeardAdvertisement> damaged,
      double alpha) {
    if (frames.isEmpty()) {
      return;
    }
    ScheduleFit fit = new ScheduleFit(frames, firstHeard, damaged, traffic, alpha);
    Optional<ClockJump> jump =
        ClockJump.find(fit.timelines)
            .filter(found -> jumps < MAX_JUMPS)
            .filter(found -> !fit.failures.isEmpty() || found.explained() >= PLAIN_JUMP);
    if (jump.isEmpty()) {
      accept(fit);
      return;
    }
    jumps++;
    long from = jump.get().from();
    long to = jump.get().to();
    doubts.add(
        Observation.of(
            "every turn moves by the same time, as if the capture's clock was set",
            where(frames, frame -> frame.micros() >= from && frame.micros() <= to)));
    // A relayed copy can fall on the wrong beat, and put the jump out by a turn.
    long margin = traffic.expected().periodMicros();
    judgeClock(where(frames, one -> one.micros() < from - margin), firstHeard, damaged, alpha / 2);
    judgeClock(where(frames, one -> one.micros() > to + margin), firstHeard, damaged, alpha / 2);
  }

  private void accept(ScheduleFit fit) {
    for (SenderTimeline timeline : fit.timelines) {
      turns += timeline.turns.size();
      missed += timeline.missed().size();
      periodSeen |= timeline.heard().size() >= SenderTimeline.ENOUGH_TURNS;
    }
    excused += fit.excused;
    failures.addAll(fit.failures);
    doubts.addAll(fit.doubts);
  }

  private Predicate<HeardAdvertisement> firstHeard(List<HeardAdvertisement> frames) {
    Set<HeardAdvertisement> first = Collections.newSetFromMap(new IdentityHashMap<>());
    first.addAll(JudgedTraffic.firstOfEachPayload(where(frames, traffic::isMessage)));
    return first::contains;
  }

  private RuleResult result() {
    String rate = "one message every " + EnglishText.seconds(traffic.expected().periodMicros());
    if (!failures.isEmpty()) {
      return RuleResult.fail("devices do not keep to " + rate, failures).noting(doubts);
    }
    if (!doubts.isEmpty()) {
      return RuleResult.undecided("the capture cannot show that devices keep to " + rate)
          .noting(doubts);
    }
    if (!periodSeen) {
      return RuleResult.undecided(
          "no address was heard on " + SenderTimeline.ENOUGH_TURNS + " turns of " + rate);
    }
    return RuleResult.pass(
        "%s: %d of %d turns heard".formatted(rate, turns - missed, turns)
            + (missed == 0 ? "" : ", the rest within sniffer loss")
            + (excused == 0
                ? ""
                : "; " + EnglishText.count(excused, "message") + " off a turn taken as relayed"));
  }

  private static List<HeardAdvertisement> byTime(List<HeardAdvertisement> frames) {
    return frames.stream().sorted(Comparator.comparingLong(HeardAdvertisement::micros)).toList();
  }

  private static List<HeardAdvertisement> where(
      List<HeardAdvertisement> all, Predicate<HeardAdvertisement> test) {
    return all.stream().filter(test).toList();
  }
}
