package org.meshaudit.adversaries.internal.mint;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Fingerprints;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Recording;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;

/**
 * Impersonation without the format: works where a frame names its sender and nothing binds the
 * name, in the clear or under a cipher that lets bits be flipped.
 */
public final class Relabelling implements Attack {
  private static final int BLIND_TRIES = 2;

  @Override
  public String id() {
    return "mint/relabelling";
  }

  @Override
  public String description() {
    return "Mallory writes to her friend Bob from a real device, and swaps her key, or a hash of it, for Alice's: wherever it shows in the frames, and blindly at other places.";
  }

  @Override
  public void play(SendingGame game) {
    game.begin(Setup.of(ALICE, BOB, MALLORY).withDevice(MALLORY).sendEvery(12).digestEvery(12));
    game.sleep(ALICE, BOB);
    Recording own = game.intercept(MALLORY, new Message(BOB, game.randomText()));
    game.sleep(MALLORY);
    new Interception(game, List.of(own))
        .tamper(
            BOB,
            frame ->
                Stream.concat(
                    renamed(frame, game.view()),
                    Stream.generate(() -> blindly(frame, game)).limit(BLIND_TRIES)));
  }

  /** Returns copies with one of Mallory's names replaced by Alice's, the longest names first. */
  static Stream<Bytes> renamed(Bytes bytes, View view) {
    return swapped(bytes, view, MALLORY, ALICE);
  }

  static Stream<Bytes> swapped(Bytes bytes, View view, Party from, Party to) {
    record Match(int length, Bytes changed) {}
    Map<String, Bytes> others = Fingerprints.of(view.key(to));
    List<Match> matches = new ArrayList<>();
    Fingerprints.of(view.key(from))
        .forEach(
            (kind, name) -> {
              Bytes other = others.getOrDefault(kind, name);
              int length = 0;
              while (length < Math.min(name.length(), other.length())
                  && bytes.contains(name.slice(0, length + 1))) {
                length++;
              }
              int at = bytes.indexOf(name.slice(0, length));
              // One byte matches somewhere by chance, so it is taken for a name only near the
              // start.
              if (length > 1 || (length == 1 && at < 4)) {
                matches.add(
                    new Match(
                        length,
                        Bytes.concat(
                            bytes.slice(0, at), other.slice(0, length), bytes.slice(at + length))));
              }
            });
    return matches.stream()
        .sorted(Comparator.comparingInt(match -> -match.length()))
        .map(Match::changed)
        .distinct();
  }

  /** Adds the difference of two names at some offset, which renames what a stream cipher hides. */
  private static Bytes blindly(Bytes frame, SendingGame game) {
    List<Bytes> mine = List.copyOf(Fingerprints.of(game.view().key(MALLORY)).values());
    List<Bytes> hers = List.copyOf(Fingerprints.of(game.view().key(ALICE)).values());
    int kind = game.random().nextInt(Math.min(mine.size(), hers.size()));
    int at = game.random().nextInt(frame.length());
    int length =
        Math.min(
            4 << game.random().nextInt(4),
            Math.min(mine.get(kind).length(), hers.get(kind).length()));
    byte[] changed = frame.toArray();
    for (int i = 0; i < Math.min(length, frame.length() - at); i++) {
      changed[at + i] ^= (byte) (mine.get(kind).get(i) ^ hers.get(kind).get(i));
    }
    return Bytes.of(changed);
  }
}
