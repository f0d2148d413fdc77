package org.meshaudit.adversaries.internal.identity;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.games.strategy.Features;
import org.meshaudit.games.strategy.Fingerprints;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;

/**
 * How much some frames resemble those that were heard from each of several devices. It is the
 * evidence in both games of this package.
 *
 * @param known the frames of each device, by what to call it
 */
record Likeness(View view, Map<Party, List<Sighting>> known, List<Sighting> unknown) {
  /** A run this long seldom recurs by chance, wherever it lies. */
  private static final int PIECE_BYTES = 4;

  /** A shorter one must keep its place. */
  private static final int MARK_BYTES = 2;

  private record Piece(int at, Bytes bytes) {}

  /** Returns whether the unknown frames are more like those of {@code one} than of {@code zero}. */
  boolean favours(Party one, Party zero) {
    return ownPieces(one) + sameBeat(one) > ownPieces(zero) + sameBeat(zero);
  }

  void measure(String what, Features.Sheet sheet) {
    for (Party party : known.keySet()) {
      sheet.add(
          "the number of pieces in the unknown "
              + what
              + " that only "
              + party
              + "'s "
              + what
              + " or key had",
          ownPieces(party));
      sheet.add(
          "whether the unknown " + what + " keep the beat of " + party + "'s turns",
          sameBeat(party));
    }
  }

  private int ownPieces(Party party) {
    Set<Piece> own = pieces(party);
    known.keySet().stream()
        .filter(other -> !other.equals(party))
        .forEach(other -> own.removeAll(pieces(other)));
    return (int)
        unknown.stream().flatMap(seen -> pieces(seen.frame())).filter(own::contains).count();
  }

  private Set<Piece> pieces(Party party) {
    Stream<Piece> names =
        Fingerprints.of(view.key(party)).values().stream()
            .flatMap(Likeness::pieces)
            .filter(piece -> piece.at() < 0);
    return Stream.concat(names, frames(party).stream().flatMap(seen -> pieces(seen.frame())))
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static Stream<Piece> pieces(Bytes frame) {
    return IntStream.rangeClosed(0, frame.length() - MARK_BYTES)
        .boxed()
        .flatMap(
            at ->
                at + PIECE_BYTES > frame.length()
                    ? Stream.of(new Piece(at, frame.slice(at, at + MARK_BYTES)))
                    : Stream.of(
                        new Piece(at, frame.slice(at, at + MARK_BYTES)),
                        new Piece(-1, frame.slice(at, at + PIECE_BYTES))));
  }

  /** A device that sends in turns may keep their phase for ever. */
  private int sameBeat(Party party) {
    int[] earlier = rounds(frames(party));
    int[] later = rounds(unknown);
    int period =
        IntStream.range(1, earlier.length).map(i -> earlier[i] - earlier[i - 1]).min().orElse(0);
    return period > 1
            && later.length > 0
            && (later[later.length - 1] - earlier[earlier.length - 1]) % period == 0
        ? 1
        : 0;
  }

  private int[] rounds(List<Sighting> heard) {
    return heard.stream()
        .filter(seen -> view.survey().isMessage(seen.frame()))
        .mapToInt(Sighting::round)
        .distinct()
        .toArray();
  }

  private List<Sighting> frames(Party party) {
    return known.getOrDefault(party, List.of());
  }
}
