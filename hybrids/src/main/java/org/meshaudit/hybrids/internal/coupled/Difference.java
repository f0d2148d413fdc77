package org.meshaudit.hybrids.internal.coupled;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.PublicKey;

/** Compares what the adversary saw in two trials. */
public final class Difference {
  private static final int SHOWN_BYTES = 16;

  private Difference() {}

  static boolean exists(Transcript one, Transcript other) {
    View a = one.view();
    View b = other.view();
    return !(one.abort().equals(other.abort())
        && a.rounds() == b.rounds()
        && a.sightings().equals(b.sightings())
        && a.receipts().equals(b.receipts())
        && honestKeys(a).equals(honestKeys(b)));
  }

  /** Returns the first frame that differs, in a sentence that names each trial by its label. */
  public static Optional<String> between(
      Transcript one, String oneLabel, Transcript other, String otherLabel) {
    if (!exists(one, other)) {
      return Optional.empty();
    }
    List<Sighting> first = one.view().sightings();
    List<Sighting> second = other.view().sightings();
    int at = 0;
    while (at < Math.min(first.size(), second.size()) && first.get(at).equals(second.get(at))) {
      at++;
    }
    Optional<Sighting> earliest =
        Stream.concat(first.stream().skip(at).limit(1), second.stream().skip(at).limit(1))
            .min(
                Comparator.comparingInt(Sighting::round)
                    .thenComparingInt(seen -> one.view().parties().indexOf(seen.from())));
    if (earliest.isEmpty()) {
      return Optional.of("The frames are the same, but not all else that the adversary learns.");
    }
    Sighting place = earliest.get();
    return Optional.of(
        "In round "
            + place.round()
            + ", the next frame from "
            + place.from()
            + " is "
            + frameAt(first, at, place)
            + " "
            + oneLabel
            + ", and "
            + frameAt(second, at, place)
            + " "
            + otherLabel
            + ".");
  }

  static List<PublicKey> honestKeys(View view) {
    return view.parties().stream().filter(Party::isHonest).map(view::key).toList();
  }

  private static String frameAt(List<Sighting> all, int at, Sighting place) {
    return all.stream()
        .skip(at)
        .limit(1)
        .filter(seen -> seen.round() == place.round() && seen.from().equals(place.from()))
        .map(Sighting::frame)
        .map(
            frame ->
                frame.slice(0, Math.min(SHOWN_BYTES, frame.length())).hex()
                    + (frame.length() > SHOWN_BYTES ? "... (" : " (")
                    + frame.length()
                    + " bytes)")
        .findFirst()
        .orElse("none");
  }
}
