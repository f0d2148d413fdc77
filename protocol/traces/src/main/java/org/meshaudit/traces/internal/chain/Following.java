package org.meshaudit.traces.internal.chain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a passer-by could make of a capture.
 *
 * @param chains the sure ones and then the doubtful ones, each longest first
 * @param changes how many addresses end just before another starts
 * @param telling how many of those changes have enough messages around them to show a clue
 */
public record Following(List<Chain> chains, int changes, int telling) {
  /**
   * Finds every clue, and joins them.
   *
   * @param handover the longest silence, in microseconds, between two addresses of one device
   * @param alpha the most that sound devices may yield a sure chain by chance
   */
  public static Following of(List<Trail> trails, long handover, double alpha) {
    Map<DataField, List<Trail>> byField = new LinkedHashMap<>();
    trails.stream()
        .sorted(Trail.IN_TIME)
        .forEach(
            trail ->
                trail
                    .fields
                    .keySet()
                    .forEach(
                        field ->
                            byField
                                .computeIfAbsent(field, unused -> new ArrayList<>())
                                .add(trail)));
    byField.values().removeIf(senders -> senders.size() < 2);
    // Half of alpha is for bytes that stay and half for bytes that count, shared among the fields.
    double share = alpha / 2 / Math.max(1, byField.size());
    Timetable everyone = new Timetable(trails);
    List<Clue> clues = new ArrayList<>();
    byField.forEach(
        (field, senders) ->
            clues.addAll(
                field.isCiphertext()
                    ? CiphertextConstants.among(senders, share)
                    : new IdentifierClues(field, senders, everyone, handover, share).find()));
    Set<Trail> identified = trailsOf(clues, Clue::isSure);
    Set<Trail> rareMakes = trailsOf(clues, clue -> clue.doubt().equals(IdentifierClues.RARE_MAKE));
    // In a crowd one byte may pick the wrong successor, and must not tangle what identifiers tell
    // apart.
    byField.forEach(
        (field, senders) ->
            new CounterClues(field, senders, everyone, handover, share)
                .find(rareMakes).stream()
                    .filter(
                        clue -> clue.chance() <= alpha || !identified.containsAll(clue.trails()))
                    .forEach(clues::add));
    AddressChanges changes = new AddressChanges(trails, handover);
    clues.addAll(KeptAddresses.among(trails, changes, handover));

    List<Chain> sure = Chain.join(clues.stream().filter(Clue::isSure).toList());
    Set<Trail> followed =
        sure.stream().flatMap(chain -> chain.trails().stream()).collect(Collectors.toSet());
    List<Chain> doubtful =
        Chain.join(
            clues.stream()
                .filter(clue -> !clue.isSure() && !followed.containsAll(clue.trails()))
                .toList());
    return new Following(
        Stream.concat(sure.stream(), doubtful.stream()).toList(),
        changes.count(),
        changes.telling(share));
  }

  private static Set<Trail> trailsOf(List<Clue> clues, Predicate<Clue> test) {
    return clues.stream()
        .filter(test)
        .flatMap(clue -> clue.trails().stream())
        .collect(Collectors.toSet());
  }
}
