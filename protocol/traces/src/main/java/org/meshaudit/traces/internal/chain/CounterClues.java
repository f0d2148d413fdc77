package org.meshaudit.traces.internal.chain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.traces.internal.air.AddressKind;
import org.meshaudit.traces.internal.chain.CounterPlace.Counter;
import org.meshaudit.traces.internal.chain.CounterPlace.Handover;

/**
 * Finds counters that carry on across a change of address. In ciphertext a counter is a fault in
 * itself. Another app may have one, and start it anew with each address, so there the evidence is
 * in the changes: one in 256 fits by luck.
 */
final class CounterClues {
  /**
   * Enough for a faint counter to stand out, and few enough for a jump in mid-life to be missed.
   */
  private static final int AT_EACH_END = 48;

  /** Up to this chance, a counter that is not proven keeps the rule from passing. */
  private static final double SUSPECT = 0.05;

  /** The share of changes at which even a faulty app may start anew, or the capture may miss it. */
  private static final double RESTARTS = 0.1;

  private static final int MAX_WITNESSES = 64;

  private final DataField field;
  private final List<Trail> senders;
  private final Timetable everyone;
  private final long handover;
  private final double alpha;

  /** Takes the addresses that send the field, in time order. */
  CounterClues(
      DataField field, List<Trail> senders, Timetable everyone, long handover, double alpha) {
    this.field = field;
    this.senders = senders;
    this.everyone = everyone;
    this.handover = handover;
    this.alpha = alpha;
  }

  /** The counter of a device that may be the only one of its make may be that make's clock. */
  List<Clue> find(Set<Trail> rareMakes) {
    Map<Integer, List<Counter>> byOffset = new TreeMap<>();
    senders.stream()
        .filter(
            trail ->
                field.isCiphertext()
                    ? trail.kind() != AddressKind.HIDDEN
                    : trail.kind().mayRotate())
        .flatMap(trail -> countersOf(trail).stream())
        .forEach(
            counter ->
                byOffset
                    .computeIfAbsent(counter.opening().offset(), unused -> new ArrayList<>())
                    .add(counter));
    Map<CounterPlace, List<Handover>> places = new LinkedHashMap<>();
    byOffset.values().stream()
        .map(CounterPlace::new)
        .forEach(place -> places.put(place, place.handovers(handover)));
    places.values().removeIf(List::isEmpty);
    List<Clue> clues = new ArrayList<>();
    places.forEach(
        (place, handovers) ->
            clues.addAll(
                field.isCiphertext()
                    ? inCiphertext(handovers)
                    : inUnknown(handovers, place.clocks(), rareMakes, places.size())));
    return clues;
  }

  private List<Clue> inCiphertext(List<Handover> handovers) {
    double needed = Math.log(CiphertextConstants.comparisons(senders.size()) / alpha);
    List<Handover> proven =
        handovers.stream()
            .filter(
                one ->
                    one.odds() > 0
                        && one.old().closing().logOdds() + one.fresh().opening().logOdds()
                            >= needed)
            .toList();
    return inRows(proven).stream().map(row -> clue(row, "")).toList();
  }

  /** Two tests share alpha: that most counters here carry on, and that those of one row do. */
  private List<Clue> inUnknown(
      List<Handover> all, Set<Trail> clocks, Set<Trail> rareMakes, int places) {
    List<Handover> handovers =
        all.stream().filter(one -> !clocks.contains(one.old().trail())).toList();
    double ofAll =
        Math.exp(
            -handovers.stream()
                .mapToDouble(one -> Math.log(RESTARTS + (1 - RESTARTS) * one.anyOdds()))
                .sum());
    double leastOdds = 2 * places * ofAll <= alpha ? 0 : 1;
    List<Clue> clues = new ArrayList<>();
    for (List<Handover> row : inRows(all.stream().filter(one -> one.odds() > leastOdds).toList())) {
      List<Trail> trails = trailsOf(row);
      long twinned = trails.stream().filter(clocks::contains).count();
      double ofRow =
          all.size() * Math.exp(-row.stream().mapToDouble(one -> Math.log(one.odds())).sum());
      double chance = 2 * places * Math.min(ofAll, ofRow);
      boolean own =
          twinned == 0
              && !rareMakes.containsAll(trails)
              && row.stream().anyMatch(one -> isWitnessed(one.old()));
      if (chance <= Math.max(alpha, SUSPECT) && 2 * twinned < trails.size()) {
        clues.add(
            clue(
                row,
                chance > alpha
                    ? "too few changes were heard to rule out luck"
                    : own ? "" : "it may be a clock that other devices show too"));
      }
    }
    return clues;
  }

  /** Lays handovers end to end. Of two that lead to one address, the likelier stays. */
  private static List<List<Handover>> inRows(List<Handover> handovers) {
    Map<Trail, Handover> into = new HashMap<>();
    handovers.forEach(
        one ->
            into.merge(
                one.fresh().trail(), one, (held, next) -> next.odds() > held.odds() ? next : held));
    Map<Trail, List<Handover>> byEnd = new HashMap<>();
    List<List<Handover>> rows = new ArrayList<>();
    for (Handover one : handovers) {
      if (Objects.requireNonNull(into.get(one.fresh().trail()))
          .old()
          .trail()
          .equals(one.old().trail())) {
        List<Handover> row = byEnd.remove(one.old().trail());
        if (row == null) {
          row = new ArrayList<>();
          rows.add(row);
        }
        row.add(one);
        byEnd.put(one.fresh().trail(), row);
      }
    }
    return rows;
  }

  /**
   * Only a device with data of the same length can show that the counter is no clock of the make.
   */
  private boolean isWitnessed(Counter counter) {
    int length = counter.closing().last().value().length();
    return everyone.during(counter.trail(), MAX_WITNESSES).stream()
        .flatMap(other -> other.sent(field).stream().limit(AT_EACH_END))
        .anyMatch(one -> one.value().length() == length);
  }

  private static List<Trail> trailsOf(List<Handover> row) {
    return Stream.concat(
            Stream.of(row.get(0).old().trail()), row.stream().map(one -> one.fresh().trail()))
        .toList();
  }

  private Clue clue(List<Handover> row, String doubt) {
    Handover first = row.get(0);
    int offset = first.old().closing().offset();
    String bytes =
        Stream.of(first.old().closing().last(), first.fresh().opening().first())
            .map(one -> one.value().slice(offset, offset + 1).hex())
            .collect(Collectors.joining());
    return new Clue(
        Clue.Kind.COUNTER,
        trailsOf(row),
        field.label(),
        offset,
        bytes,
        Math.min(1, row.stream().mapToDouble(one -> 1 / one.odds()).sum()),
        doubt,
        row.stream()
            .flatMap(
                one ->
                    Stream.of(
                        one.old().closing().last().stamp(), one.fresh().opening().first().stamp()))
            .toList());
  }

  private List<Counter> countersOf(Trail trail) {
    List<SentValue> sent = trail.distinct(field);
    List<SentValue> head = sent.subList(0, Math.min(sent.size(), AT_EACH_END));
    List<SentValue> tail = sent.subList(sent.size() - head.size(), sent.size());
    int longest =
        sent.size() < 3 ? 0 : head.stream().mapToInt(one -> one.value().length()).max().orElse(0);
    List<Counter> counters = new ArrayList<>();
    for (int offset = field.firstOffset();
        offset < Math.min(longest, DataField.MAX_BYTES);
        offset++) {
      Optional<CounterPath> opening = CounterPath.find(head, offset);
      Optional<CounterPath> closing =
          opening.isEmpty() || head.size() == sent.size()
              ? opening
              : CounterPath.find(tail, offset);
      closing.ifPresent(path -> counters.add(new Counter(trail, opening.orElseThrow(), path)));
    }
    return counters;
  }
}
