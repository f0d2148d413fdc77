package org.meshaudit.search.internal.conversation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.meshaudit.games.strategy.Fingerprints;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.Survey;
import org.meshaudit.protocol.Bytes;

/** Carries frames between parties who are out of each other's range, and meddles with them. */
final class GoBetween {
  /** Chance seldom puts this many bytes of a name anywhere, nor half as many in a header. */
  private static final int NAME_BYTES = 4;

  private static final int HEADER_BYTES = 24;

  /** What arrives in place of a frame, given how many were carried before it. */
  private interface Meddling {
    Optional<Bytes> apply(Bytes frame, int earlier);
  }

  private final Game game;
  private final Runnable round;
  private final Map<Set<Party>, Integer> looked = new HashMap<>();
  private final Map<Party, Set<Bytes>> given = new HashMap<>();
  private final Map<Integer, Bytes> lastOfLength = new HashMap<>();

  GoBetween(Game game, Runnable round) {
    this.game = game;
    this.round = round;
  }

  void carry(Carry move) {
    int variant = game.random().nextInt(1 << 20);
    carry(
        move.one(),
        move.other(),
        (frame, earlier) -> {
          // A splice takes its other half from the last frame of this length, of any handshake.
          Bytes other = Objects.requireNonNullElse(lastOfLength.put(frame.length(), frame), frame);
          return earlier + 1 < move.number()
              ? Optional.of(frame)
              : move.edit()
                  .map(
                      edit ->
                          earlier + 1 == move.number()
                              ? edit.apply(frame, other, variant, game)
                              : frame);
        });
  }

  void pose(Pose move) {
    Map<String, Bytes> own = Fingerprints.of(game.view().key(move.insider()));
    Map<Bytes, Bytes> swaps = new LinkedHashMap<>();
    Fingerprints.of(game.view().key(move.as()))
        .forEach(
            (form, stolen) -> {
              Bytes real = own.getOrDefault(form, stolen);
              swaps.put(real, stolen);
              swaps.put(stolen, real);
            });
    carry(
        move.insider(),
        move.to(),
        (frame, earlier) -> Optional.of(renamed(frame, swaps, move.number())));
  }

  /** Replaces up to {@code most} names, each as far as the frame spells it out. */
  static Bytes renamed(Bytes frame, Map<Bytes, Bytes> swaps, int most) {
    byte[] renamed = frame.toArray();
    for (int at = 0, done = 0; at < renamed.length && done < most; at++) {
      Bytes best = Bytes.EMPTY;
      for (Map.Entry<Bytes, Bytes> swap : swaps.entrySet()) {
        int limit =
            Math.min(
                renamed.length - at, Math.min(swap.getKey().length(), swap.getValue().length()));
        int length = 0;
        while (length < limit && frame.get(at + length) == swap.getKey().get(length)) {
          length++;
        }
        best = length > best.length() ? swap.getValue().slice(0, length) : best;
      }
      if (best.length() >= (at < HEADER_BYTES ? NAME_BYTES / 2 : NAME_BYTES)) {
        System.arraycopy(best.toArray(), 0, renamed, at, best.length());
        at += best.length() - 1;
        done++;
      }
    }
    return Bytes.of(renamed);
  }

  private void carry(Party one, Party other, Meddling meddling) {
    game.wake(one, other);
    Survey survey = game.view().survey();
    int carried = 0;
    for (int left = game.traits().setupSteps() + 1 + game.hopRounds() + survey.acceptRounds();
        left > 0;
        left--) {
      List<Sighting> all = game.view().sightings();
      Integer from = looked.put(Set.of(one, other), all.size());
      for (Sighting seen : all.subList(from == null ? 0 : from, all.size())) {
        // What a party passes on of the frames that it was given is not carried back.
        if ((seen.from().equals(one) || seen.from().equals(other))
            && !given(seen.from()).contains(survey.ciphertext(seen.frame()))) {
          Party to = seen.from().equals(one) ? other : one;
          meddling
              .apply(seen.frame(), carried++)
              .ifPresent(
                  frame -> {
                    given(to).add(survey.ciphertext(frame));
                    game.inject(to, frame);
                  });
        }
      }
      round.run();
    }
  }

  private Set<Bytes> given(Party party) {
    return given.computeIfAbsent(party, unused -> new HashSet<>());
  }
}
