package org.meshaudit.reports.internal.story;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.meshaudit.games.internal.Shrinker;
import org.meshaudit.games.internal.play.ViewLog;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.protocol.Bytes;

/**
 * Finds what a guess reads, though the guess does not say. It copies frames, or bytes of them, into
 * one world's view from the other's, and keeps as little as still changes the answer.
 *
 * @param into the world whose view this is
 * @param answer the guess on that view as it was heard
 */
record Transplant(
    List<FramePair> pairs, int into, ViewLog view, GuardedGuess guess, boolean answer) {
  private static final int ATTEMPTS = 96;

  /** The offset that stands for a whole frame, or for its absence. */
  private static final int WHOLE = -1;

  /** One byte of one of the pairs. */
  private record Piece(int pair, int offset) {}

  /** Returns whether the differences of this giveaway, and of finer ones, change the answer. */
  boolean turnsOn(Giveaway giveaway) {
    return !turns(List.of()) && turns(pieces(candidates(giveaway), giveaway));
  }

  /** Returns few pairs that change the answer, and for {@code BYTES} few offsets in each. */
  Map<FramePair, BitSet> least(Giveaway giveaway) {
    List<Integer> frames = fewest(candidates(giveaway), kept -> turns(pieces(kept, giveaway)));
    Map<FramePair, BitSet> least = new LinkedHashMap<>();
    for (Piece piece : fewest(pieces(frames, giveaway), this::turns)) {
      BitSet offsets = least.computeIfAbsent(pairs.get(piece.pair()), unused -> new BitSet());
      if (piece.offset() != WHOLE) {
        offsets.set(piece.offset());
      }
    }
    return least;
  }

  private List<Integer> candidates(Giveaway giveaway) {
    return IntStream.range(0, pairs.size())
        .filter(i -> pairs.get(i).differs())
        .filter(i -> giveaway == Giveaway.TRAFFIC || pairs.get(i).giveaway() != Giveaway.TRAFFIC)
        .boxed()
        .toList();
  }

  private List<Piece> pieces(List<Integer> frames, Giveaway giveaway) {
    return frames.stream()
        .flatMap(
            i ->
                (giveaway == Giveaway.BYTES ? pairs.get(i).changed().stream() : IntStream.of(WHOLE))
                    .mapToObj(offset -> new Piece(i, offset)))
        .toList();
  }

  private boolean turns(List<Piece> copied) {
    List<Optional<Sighting>> heard = new ArrayList<>();
    pairs.forEach(pair -> heard.add(Optional.ofNullable(pair.heard().get(into))));
    Map<Integer, byte[]> edited = new LinkedHashMap<>();
    for (Piece piece : copied) {
      FramePair pair = pairs.get(piece.pair());
      if (piece.offset() == WHOLE) {
        heard.set(piece.pair(), Optional.ofNullable(pair.heard().get(1 - into)));
      } else {
        byte[] frame = edited.computeIfAbsent(piece.pair(), unused -> pair.in(into).toArray());
        frame[piece.offset()] = (byte) pair.in(1 - into).get(piece.offset());
      }
    }
    edited.forEach((i, frame) -> heard.set(i, heard.get(i).map(seen -> holding(seen, frame))));
    return guess
        .of(view.hearing(heard.stream().flatMap(Optional::stream).toList()))
        .equals(Optional.of(!answer));
  }

  private static Sighting holding(Sighting seen, byte[] frame) {
    return new Sighting(seen.round(), seen.phase(), seen.from(), seen.heardBy(), Bytes.of(frame));
  }

  private static <T> List<T> fewest(List<T> all, Predicate<List<T>> enough) {
    Shrinker<List<T>> shrinker = new Shrinker<>(all, enough, ATTEMPTS);
    shrinker.drop(kept -> kept, (unused, kept) -> kept);
    return shrinker.smallest();
  }
}
