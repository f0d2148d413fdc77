package org.meshaudit.adversaries.internal.mint;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.Map;
import java.util.Optional;
import org.meshaudit.adversaries.internal.Fingerprints;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.protocol.Bytes;

/**
 * Impersonation without the format: works where a frame names its sender and nothing binds the
 * name.
 */
public final class Relabelling implements Attack {
  private static final int SHORTEST_NAME = 2;

  @Override
  public String id() {
    return "mint/relabelling";
  }

  @Override
  public String description() {
    return "Mallory writes to her friend Bob from a real device, and swaps her key, or a hash of it, for Alice's wherever it shows in the frames.";
  }

  @Override
  public void play(SendingGame game) {
    game.begin(Setup.of(ALICE, BOB, MALLORY).withDevice(MALLORY).sendEvery(30).digestEvery(30));
    game.sendFrom(MALLORY, new Message(BOB, game.randomText()));
    game.run(game.turnRounds());
    Map<String, Bytes> alice = Fingerprints.of(game.view().key(ALICE));
    for (Sighting seen : game.view().from(MALLORY)) {
      Fingerprints.of(game.view().key(MALLORY))
          .forEach(
              (kind, mallory) ->
                  swap(seen.frame(), mallory, alice.getOrDefault(kind, mallory))
                      .ifPresent(forged -> game.inject(BOB, forged)));
    }
    game.view().from(MALLORY).forEach(seen -> game.inject(BOB, seen.frame()));
    Interception.settle(game);
  }

  /** Replaces the longest start of {@code from} that occurs with as much of {@code to}. */
  static Optional<Bytes> swap(Bytes frame, Bytes from, Bytes to) {
    int longest = Math.min(from.length(), to.length());
    int length = SHORTEST_NAME;
    if (longest < length || !frame.contains(from.slice(0, length))) {
      return Optional.empty();
    }
    while (length < longest && frame.contains(from.slice(0, length + 1))) {
      length++;
    }
    int at = frame.indexOf(from.slice(0, length));
    return Optional.of(
        Bytes.concat(frame.slice(0, at), to.slice(0, length), frame.slice(at + length)));
  }
}
