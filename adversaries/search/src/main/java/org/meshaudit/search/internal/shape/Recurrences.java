package org.meshaudit.search.internal.shape;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.strategy.Fingerprints;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.Survey;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.search.internal.conversation.Player;

/** Finds in a frame what was on the air before, and pieces of public keys and of known texts. */
final class Recurrences {
  /** Six bytes seldom recur by chance among a million, nor four among some hundred names. */
  private static final int PIECE_BYTES = 6;

  private static final int NAME_BYTES = 4;

  private record Source(String words, int turn) {}

  private final Survey survey;
  private final Map<Bytes, Source> frames = new HashMap<>();
  private final PieceIndex<Source> pieces = new PieceIndex<>();
  private final PieceIndex<Source> names = new PieceIndex<>();

  private final PieceIndex<Source> hopIds = new PieceIndex<>();

  /** Where a frame has a long field that each relay writes anew, or -1. */
  private final int hopId;

  Recurrences(View view, List<Party> suspects) {
    survey = view.survey();
    hopId =
        Collections.indexOfSubList(
            survey.roles(), Collections.nCopies(PIECE_BYTES, Survey.ByteRole.RELAYED));
    view.handshakes().stream()
        .filter(seen -> suspects.contains(seen.from()))
        .forEach(
            seen ->
                match(
                    seen.frame(),
                    List.of(),
                    new Source("a piece of " + seen.from() + "'s handshake", 0),
                    new HashSet<>()));
    suspects.forEach(
        party ->
            Fingerprints.of(view.key(party)).values().stream()
                .filter(name -> name.length() >= NAME_BYTES)
                .forEach(
                    name -> {
                      Source source = new Source("a name of " + party + "'s key", 0);
                      names.putIfAbsent(piece(name, 0, NAME_BYTES), source);
                      names.putIfAbsent(
                          piece(name, name.length() - NAME_BYTES, NAME_BYTES), source);
                    }));
    for (int b = 0; b < 2; b++) {
      match(
          view.note(Player.TEXTS + b),
          List.of(),
          new Source("a piece of a text of b = " + b, 0),
          new HashSet<>());
    }
  }

  /**
   * Returns whether most of the frame was on the air before, as it was if a relay passes on a
   * forgery.
   */
  boolean of(Sighting seen, int turn, BiConsumer<String, Integer> count) {
    Bytes frame = seen.frame();
    Set<Source> found = new HashSet<>();
    if (hopId >= 0 && frame.length() >= hopId + PIECE_BYTES) {
      Optional.ofNullable(
              hopIds.putIfAbsent(
                  piece(frame, hopId, PIECE_BYTES),
                  new Source("what was new at an earlier hop from " + seen.from(), turn)))
          .ifPresent(found::add);
    }
    Source earlier =
        frames.putIfAbsent(
            survey.isMessage(frame) ? survey.ciphertext(frame) : frame,
            new Source("a copy of a frame from " + seen.from(), turn));
    int recurring = earlier == null ? 0 : frame.length();
    if (earlier == null) {
      // Other kinds of frame list short ids, which line up by chance, so their pieces are not kept.
      boolean isMessage = survey.isMessage(frame);
      recurring =
          match(
              frame,
              isMessage ? survey.roles() : List.of(),
              isMessage ? new Source("a piece of a message from " + seen.from(), turn) : null,
              found);
      for (int at = 0; at + NAME_BYTES <= frame.length(); at++) {
        Optional.ofNullable(names.get(piece(frame, at, NAME_BYTES))).ifPresent(found::add);
      }
    } else if (survey.isMessage(frame)) {
      found.add(earlier);
    }
    found.stream()
        .sorted(Comparator.comparing(Source::words))
        .forEach(
            source -> {
              String holds = seen.from() + Shape.RECURS + source.words();
              count.accept("the number of " + holds, 1);
              count.accept(
                  "the age in turns, summed, of " + holds,
                  source.turn() == 0 ? 0 : turn - source.turn());
            });
    return 2 * recurring > frame.length();
  }

  /**
   * Counts the known pieces among those that the roles leave random, and keeps them if they have a
   * source.
   */
  private int match(
      Bytes bytes, List<Survey.ByteRole> roles, @Nullable Source source, Set<Source> found) {
    int known = 0;
    long piece = 0;
    Source last = null;
    for (int at = 0, random = 0, zeros = 0; at < bytes.length(); at++) {
      random = at < roles.size() && roles.get(at) != Survey.ByteRole.RANDOM ? 0 : random + 1;
      piece = (piece << 8 | bytes.get(at)) & ((1L << (8 * PIECE_BYTES)) - 1);
      zeros = (zeros << 1 | (bytes.get(at) == 0 ? 1 : 0)) & ((1 << PIECE_BYTES) - 1);
      // Sparse tables and small numbers recur by chance, so a piece may hold few zeros.
      if (random >= PIECE_BYTES && Integer.bitCount(zeros) < 2) {
        Source earlier = source == null ? pieces.get(piece) : pieces.putIfAbsent(piece, source);
        if (earlier != null) {
          if (!earlier.equals(last)) {
            found.add(earlier);
          }
          last = earlier;
          known++;
        }
      }
    }
    return known;
  }

  private static long piece(Bytes bytes, int from, int length) {
    long piece = 0;
    for (int at = from; at < from + length; at++) {
      piece = piece << 8 | bytes.get(at);
    }
    return piece;
  }
}
