package org.meshaudit.traces.internal.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.meshaudit.traces.internal.air.Words;

/**
 * The schedule rule. A device originates a message if it is the first to put that ciphertext on the
 * air. Each file is judged alone, because the clocks of two captures need not agree.
 */
final class Punctuality {
  /** An address is fitted afresh after this many turns, which bounds the drift of its clock. */
  private static final int TURNS_PER_FIT = 120;

  private static final int ENOUGH_TURNS = 3;

  private record Stretch(String sender, long number) {}

  private final Traffic traffic;
  private final List<Finding> failures = new ArrayList<>();
  private final List<Finding> doubts = new ArrayList<>();
  private int turns;
  private int missed;
  private int excused;
  private boolean periodSeen;

  private Punctuality(Traffic traffic) {
    this.traffic = traffic;
  }

  static Outcome judge(Traffic traffic) {
    if (!traffic.ours() && traffic.expected().sendRate() == null) {
      return Outcome.notApplicable("another app has no known schedule; give one with --send-rate");
    }
    if (traffic.sightings().stream().anyMatch(sighting -> sighting.sender() == null)) {
      return Outcome.undecided(
          "some advertisements have no address, so devices cannot be told apart");
    }
    Punctuality rule = new Punctuality(traffic);
    Collection<List<Sighting>> captures =
        Traffic.group(traffic.sightings(), sighting -> sighting.place().file()).values();
    captures.forEach(
        capture -> rule.judge(capture, traffic.expected().alphaPerRule() / captures.size()));
    return rule.outcome();
  }

  private void judge(List<Sighting> capture, double alpha) {
    List<Timeline> timelines = timelines(capture);
    for (Timeline timeline : timelines) {
      turns += timeline.turns.size();
      missed += timeline.missed().size();
      periodSeen |= timeline.turns.size() - timeline.missed().size() >= ENOUGH_TURNS;
    }
    Extras extras = new Extras(timelines, capture, traffic.expected());
    excused += extras.excused;
    Gaps gaps = new Gaps(timelines, traffic, alpha * 3 / 4);
    failures.addAll(gaps.failures);
    doubts.addAll(gaps.doubts);

    List<Sighting> unexplained =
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

  private List<Timeline> timelines(List<Sighting> capture) {
    long start = capture.get(0).micros();
    long span = traffic.expected().periodMicros() * TURNS_PER_FIT;
    Function<Sighting, Stretch> stretch =
        sighting -> new Stretch(sighting.senderName(), (sighting.micros() - start) / span);
    Map<Stretch, List<Sighting>> firstHeard =
        Traffic.group(
            Traffic.firstOfEachPayload(capture.stream().filter(traffic::isMessage).toList()),
            stretch);
    return Traffic.group(capture, stretch).entrySet().stream()
        .map(
            entry ->
                new Timeline(
                    entry.getValue(),
                    firstHeard.getOrDefault(entry.getKey(), List.of()),
                    traffic.expected()))
        .toList();
  }

  private Outcome outcome() {
    String rate =
        "one message every "
            + BigDecimal.valueOf(traffic.expected().periodMicros(), 6)
                .stripTrailingZeros()
                .toPlainString()
            + " s";
    if (!failures.isEmpty()) {
      return Outcome.fail("devices do not keep to " + rate, failures).noting(doubts);
    }
    if (!doubts.isEmpty()) {
      return Outcome.undecided("the capture cannot show that devices keep to " + rate)
          .noting(doubts);
    }
    if (!periodSeen) {
      return Outcome.undecided("no address was heard on " + ENOUGH_TURNS + " turns of " + rate);
    }
    return Outcome.pass(
        "%s: %d of %d turns heard".formatted(rate, turns - missed, turns)
            + (missed == 0 ? "" : ", the rest within sniffer loss")
            + (excused == 0
                ? ""
                : "; " + Words.count(excused, "message") + " off a turn taken as relayed"));
  }

  private static List<Finding> bySender(List<Sighting> strays, String what) {
    return Traffic.group(strays, Sighting::senderName).entrySet().stream()
        .map(
            entry ->
                Finding.of(
                    entry.getKey()
                        + ": "
                        + Words.count(entry.getValue().size(), "new message")
                        + " "
                        + what,
                    entry.getValue()))
        .toList();
  }
}
