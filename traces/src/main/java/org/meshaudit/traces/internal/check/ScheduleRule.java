package org.meshaudit.traces.internal.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.meshaudit.traces.internal.air.EnglishText;

/**
 * The schedule rule. A device originates a message if it is the first to put that ciphertext on the
 * air. Each file is judged alone, because the clocks of two captures need not agree.
 */
final class ScheduleRule {
  /** An address is fitted afresh after this many turns, which bounds the drift of its clock. */
  private static final int TURNS_PER_FIT = 120;

  private static final int ENOUGH_TURNS = 3;

  private record Stretch(String sender, long number) {}

  private final JudgedTraffic traffic;
  private final List<Finding> failures = new ArrayList<>();
  private final List<Finding> doubts = new ArrayList<>();
  private int turns;
  private int missed;
  private int excused;
  private boolean periodSeen;

  private ScheduleRule(JudgedTraffic traffic) {
    this.traffic = traffic;
  }

  static RuleResult judge(JudgedTraffic traffic) {
    if (!traffic.ours() && traffic.expected().sendRate() == null) {
      return RuleResult.notApplicable(
          "another app has no known schedule; give one with --send-rate");
    }
    if (traffic.sightings().stream().anyMatch(sighting -> sighting.sender() == null)) {
      return RuleResult.undecided(
          "some advertisements have no address, so devices cannot be told apart");
    }
    ScheduleRule rule = new ScheduleRule(traffic);
    Collection<List<HeardAdvertisement>> captures =
        JudgedTraffic.group(traffic.sightings(), sighting -> sighting.place().file()).values();
    captures.forEach(
        capture -> rule.judge(capture, traffic.expected().alphaPerRule() / captures.size()));
    return rule.outcome();
  }

  private void judge(List<HeardAdvertisement> capture, double alpha) {
    List<SenderTimeline> timelines = timelines(capture);
    for (SenderTimeline timeline : timelines) {
      turns += timeline.turns.size();
      missed += timeline.missed().size();
      periodSeen |= timeline.turns.size() - timeline.missed().size() >= ENOUGH_TURNS;
    }
    ExtraMessages extras = new ExtraMessages(timelines, capture, traffic.expected());
    excused += extras.excused;
    SilentTurns gaps = new SilentTurns(timelines, traffic, alpha * 3 / 4);
    failures.addAll(gaps.failures);
    doubts.addAll(gaps.doubts);

    List<HeardAdvertisement> unexplained =
        Stream.concat(extras.early.stream(), extras.certain.stream()).toList();
    if (traffic.expected().openMesh()) {
      doubts.addAll(bySender(unexplained, "off its turns, which may be relayed from out of range"));
    } else if (!extras.certain.isEmpty() || extras.earlyChance <= alpha / 4) {
      failures.addAll(bySender(unexplained, "off its turns that no missed original explains"));
      failures.add(
          Finding.of(
              "note: if some devices were out of the sniffer's range, give --open-mesh",
              List.of()));
    } else {
      doubts.addAll(bySender(unexplained, "off its turns, which may be older than the capture"));
    }
  }

  private List<SenderTimeline> timelines(List<HeardAdvertisement> capture) {
    long start = capture.get(0).micros();
    long span = traffic.expected().periodMicros() * TURNS_PER_FIT;
    Function<HeardAdvertisement, Stretch> stretch =
        sighting -> new Stretch(sighting.senderName(), (sighting.micros() - start) / span);
    Map<Stretch, List<HeardAdvertisement>> firstHeard =
        JudgedTraffic.group(
            JudgedTraffic.firstOfEachPayload(capture.stream().filter(traffic::isMessage).toList()),
            stretch);
    return JudgedTraffic.group(capture, stretch).entrySet().stream()
        .map(
            entry ->
                new SenderTimeline(
                    entry.getValue(),
                    firstHeard.getOrDefault(entry.getKey(), List.of()),
                    traffic.expected()))
        .toList();
  }

  private RuleResult outcome() {
    String rate =
        "one message every "
            + BigDecimal.valueOf(traffic.expected().periodMicros(), 6)
                .stripTrailingZeros()
                .toPlainString()
            + " s";
    if (!failures.isEmpty()) {
      return RuleResult.fail("devices do not keep to " + rate, failures).noting(doubts);
    }
    if (!doubts.isEmpty()) {
      return RuleResult.undecided("the capture cannot show that devices keep to " + rate)
          .noting(doubts);
    }
    if (!periodSeen) {
      return RuleResult.undecided("no address was heard on " + ENOUGH_TURNS + " turns of " + rate);
    }
    return RuleResult.pass(
        "%s: %d of %d turns heard".formatted(rate, turns - missed, turns)
            + (missed == 0 ? "" : ", the rest within sniffer loss")
            + (excused == 0
                ? ""
                : "; " + EnglishText.count(excused, "message") + " off a turn taken as relayed"));
  }

  private static List<Finding> bySender(List<HeardAdvertisement> strays, String what) {
    return JudgedTraffic.group(strays, HeardAdvertisement::senderName).entrySet().stream()
        .map(
            entry ->
                Finding.of(
                    entry.getKey()
                        + ": "
                        + EnglishText.count(entry.getValue().size(), "new message")
                        + " "
                        + what,
                    entry.getValue()))
        .toList();
  }
}
