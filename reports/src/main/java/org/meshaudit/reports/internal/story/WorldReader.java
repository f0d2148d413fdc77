package org.meshaudit.reports.internal.story;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.rules.EventLog.Accepted;
import org.meshaudit.games.rules.EventLog.Round;
import org.meshaudit.games.rules.Graph;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.target.Step;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.reports.internal.Numbers;
import org.meshaudit.reports.internal.Plain;
import org.meshaudit.reports.internal.story.RoundEvent.Mark;

/** One transcript, read round by round beside its twin, if it has one. */
final class WorldReader {
  private static final int MAX_NAMED = 6;

  private final Transcript own;
  private final Optional<Transcript> twin;
  private final List<Accepted> forgeries;
  private final Map<Integer, List<EventLog.Posted>> posted;
  private final Map<Integer, List<Accepted>> accepted;

  WorldReader(Transcript own, Optional<Transcript> twin, List<Accepted> forgeries) {
    this.own = own;
    this.twin = twin;
    this.forgeries = forgeries;
    posted = own.posted().stream().collect(Collectors.groupingBy(EventLog.Posted::round));
    accepted = own.accepted().stream().collect(Collectors.groupingBy(Accepted::round));
  }

  /** Returns what a party broadcast in a round where the adversary could hear it. */
  static List<Bytes> overheard(Transcript world, int number, Party party) {
    if (number > world.rounds().size()) {
      return List.of();
    }
    Round round = world.rounds().get(number - 1);
    Step step = round.steps().get(party);
    boolean heard =
        !party.isHonest()
            || round.graph().neighbours(party).stream().anyMatch(each -> !each.isHonest());
    return step != null && heard ? step.broadcast() : List.of();
  }

  static List<Integer> lengths(List<Bytes> frames) {
    return frames.stream().map(Bytes::length).toList();
  }

  /** Leaves out the broadcasts of a party that has no link. */
  List<RoundEvent> events(int number) {
    List<RoundEvent> events = new ArrayList<>();
    if (number > own.rounds().size()) {
      return events;
    }
    Round round = own.rounds().get(number - 1);
    links(round).ifPresent(text -> events.add(new RoundEvent(text, Mark.NONE)));
    own.deeds().stream()
        .filter(deed -> deed.round() == number)
        .forEach(
            deed ->
                events.add(
                    new RoundEvent(
                        deed.party() + " " + deed.words(),
                        twin.filter(other -> !other.deeds().contains(deed)).isPresent()
                            ? Mark.CHOICE
                            : Mark.NONE)));
    posted.getOrDefault(number, List.of()).stream()
        .collect(Collectors.groupingBy(this::queued, LinkedHashMap::new, Collectors.counting()))
        .forEach(
            (event, times) ->
                events.add(
                    times == 1
                        ? event
                        : new RoundEvent(event.text() + ", " + times + " times", event.mark())));
    round.injected().stream()
        .collect(
            Collectors.groupingBy(
                EventLog.Injection::to,
                LinkedHashMap::new,
                Collectors.mapping(EventLog.Injection::frame, Collectors.toList())))
        .forEach(
            (to, frames) ->
                events.add(
                    new RoundEvent("The adversary gives " + to + " " + frames(frames), Mark.NONE)));
    round
        .steps()
        .forEach(
            (party, step) -> {
              if (!step.broadcast().isEmpty() && !round.graph().neighbours(party).isEmpty()) {
                events.add(broadcast(round, party, step));
              }
            });
    for (Accepted each : accepted.getOrDefault(number, List.of())) {
      events.add(
          new RoundEvent(
              each.message().to() + " accepts a message as from " + each.sender(),
              forgeries.contains(each) ? Mark.WIN : Mark.NONE));
    }
    return events;
  }

  private RoundEvent queued(EventLog.Posted message) {
    return new RoundEvent(
        message.sender()
            + " queues the text "
            + Plain.cut(message.message().text().hex(), 8)
            + " for "
            + message.message().to(),
        twin.isPresent() && message.challenge() ? Mark.CHOICE : Mark.NONE);
  }

  private RoundEvent broadcast(Round round, Party party, Step step) {
    String text =
        party
            + " sends "
            + frames(step.broadcast())
            + " to "
            + listed(round.graph().neighbours(party));
    List<Bytes> here = overheard(own, round.number(), party);
    List<Bytes> there = twin.map(other -> overheard(other, round.number(), party)).orElse(here);
    if (here.equals(there)) {
      return new RoundEvent(text, Mark.NONE);
    }
    return new RoundEvent(text, lengths(here).equals(lengths(there)) ? Mark.BYTES : Mark.SHAPE);
  }

  private Optional<String> links(Round round) {
    List<Graph.Edge> before =
        round.number() == 1 ? List.of() : own.rounds().get(round.number() - 2).graph().edges();
    List<Graph.Edge> now = round.graph().edges();
    if (Set.copyOf(before).equals(Set.copyOf(now))) {
      return Optional.empty();
    }
    return Optional.of(
        "Links: "
            + (now.isEmpty()
                ? "none"
                : listed(now.stream().map(edge -> edge.one() + "-" + edge.other()).toList())));
  }

  private static String frames(List<Bytes> frames) {
    List<Integer> lengths = lengths(frames);
    if (lengths.size() <= 3) {
      return lengths.stream().map(String::valueOf).collect(Collectors.joining(" + ")) + " bytes";
    }
    int least = Collections.min(lengths);
    int most = Collections.max(lengths);
    return Numbers.count(lengths.size())
        + " frames of "
        + (least == most ? "" : least + " to ")
        + most
        + " bytes";
  }

  private static String listed(List<?> all) {
    return all.stream().limit(MAX_NAMED).map(Object::toString).collect(Collectors.joining(", "))
        + (all.size() > MAX_NAMED ? " and " + (all.size() - MAX_NAMED) + " more" : "");
  }
}
