package org.meshaudit.search.internal.shape;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Sighting;

/** Tells the first thing that the adversary saw otherwise in two trials. */
public final class Difference {
  private static final List<String> ORDINALS =
      List.of("first", "second", "third", "fourth", "fifth");

  private Difference() {}

  /**
   * Returns a sentence on the first frame that one trial has and the other lacks, by its length.
   */
  public static Optional<String> ofShape(
      Transcript one, String oneLabel, Transcript other, String otherLabel) {
    return first(one, oneLabel, other, otherLabel, seen -> seen.frame().length());
  }

  /** The same for any frame that differs, which says something only if the cipher is ideal. */
  public static Optional<String> ofBytes(
      Transcript one, String oneLabel, Transcript other, String otherLabel) {
    return ofShape(one, oneLabel, other, otherLabel)
        .or(() -> first(one, oneLabel, other, otherLabel, Sighting::frame));
  }

  private static Optional<String> first(
      Transcript one,
      String oneLabel,
      Transcript other,
      String otherLabel,
      Function<Sighting, Object> aspect) {
    Optional<Sighting> here = extra(one, other, aspect);
    Optional<Sighting> there = extra(other, one, aspect);
    if (here.isEmpty() || there.filter(seen -> seen.round() < here.get().round()).isPresent()) {
      return there.map(seen -> tell(otherLabel, other, seen, here));
    }
    return here.map(seen -> tell(oneLabel, one, seen, there));
  }

  private static Optional<Sighting> extra(
      Transcript trial, Transcript other, Function<Sighting, Object> aspect) {
    Function<Sighting, List<Object>> key =
        seen -> List.of(seen.round(), seen.from(), aspect.apply(seen));
    Map<List<Object>, Integer> unmatched = new HashMap<>();
    other.view().sightings().forEach(seen -> unmatched.merge(key.apply(seen), 1, Integer::sum));
    for (Sighting seen : trial.view().sightings()) {
      if (unmatched.merge(key.apply(seen), -1, Integer::sum) < 0) {
        return Optional.of(seen);
      }
    }
    return Optional.empty();
  }

  private static String tell(
      String label, Transcript trial, Sighting seen, Optional<Sighting> counterpart) {
    String frame =
        counterpart
            .filter(other -> other.round() == seen.round() && other.from().equals(seen.from()))
            .map(
                other ->
                    other.frame().length() == seen.frame().length()
                        ? "a frame with other bytes"
                        : "a frame of "
                            + seen.frame().length()
                            + " bytes in place of "
                            + other.frame().length())
            .orElse("an extra frame of " + seen.frame().length() + " bytes");
    String what = frame + " from " + seen.from() + " in round " + seen.round();
    return label
        + ", "
        + lastMessage(trial, seen)
            .map(message -> message + " is followed by " + what)
            .orElse("there is " + what)
        + ".";
  }

  /** Returns the last message that the frame's broadcaster had accepted or sent by then. */
  private static Optional<String> lastMessage(Transcript trial, Sighting seen) {
    Party party = seen.from();
    NavigableMap<Integer, String> messages = new TreeMap<>();
    Map<String, Integer> counts = new HashMap<>();
    BiConsumer<Integer, String> note =
        (round, peer) ->
            messages.put(
                round,
                party + "'s " + ordinal(counts.merge(peer, 1, Integer::sum)) + " message " + peer);
    trial.posted().stream()
        .filter(each -> each.sender().equals(party))
        .forEach(
            each ->
                each.departure()
                    .ifPresent(left -> note.accept(left.round(), "to " + each.message().to())));
    trial.accepted().stream()
        .filter(each -> each.message().to().equals(party))
        .forEach(each -> note.accept(each.round(), "from " + each.sender()));
    return Optional.ofNullable(messages.floorEntry(seen.round())).map(Map.Entry::getValue);
  }

  private static String ordinal(int number) {
    if (number <= ORDINALS.size()) {
      return ORDINALS.get(number - 1);
    }
    return number
        + (number / 10 % 10 == 1 || number % 10 == 0 || number % 10 > 3
            ? "th"
            : List.of("st", "nd", "rd").get(number % 10 - 1));
  }
}
