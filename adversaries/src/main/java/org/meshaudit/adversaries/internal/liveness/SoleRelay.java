package org.meshaudit.adversaries.internal.liveness;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.List;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.protocol.Bytes;

/**
 * The scene of the censorship attacks: Carol is the only way from Alice to Bob, and Eve overhears
 * Alice and Carol. Most trials are short. Some have a phone's own intervals, and so its send rate,
 * which a scene with shorter turns speeds up.
 */
final class SoleRelay {
  private static final int KEEP = 20_000;
  private static final int TRIALS_PER_SLOW_ONE = 16;

  /** Two links, with the patience that this game has for each. */
  private static final int HOPS_ALLOWED = 2 * 16;

  private final SendingGame game;
  private int written;
  private int due;

  SoleRelay(SendingGame game) {
    this.game = game;
    Setup setup = Setup.of(ALICE, BOB, CAROL, EVE).keepFor(KEEP);
    boolean slow = game.random().nextInt(TRIALS_PER_SLOW_ONE) == 0;
    game.begin(slow ? setup.sendEvery(300).digestEvery(100) : setup);
    game.link(CAROL, ALICE, BOB, EVE);
    game.link(EVE, ALICE);
  }

  /** Has her write, plays until that message has left, and returns the frames that carry it. */
  List<Bytes> overhearAlice() {
    written++;
    return game.intercept(ALICE, new Message(BOB, game.randomText())).frames();
  }

  void aliceWrites() {
    written++;
    game.ask(ALICE, new Message(BOB, game.randomText()));
    due =
        Math.min(KEEP, game.view().rounds() + game.turnRounds() + HOPS_ALLOWED * game.hopRounds());
  }

  /** Returns whether her last message has neither arrived nor run out of time. */
  boolean isUnderway() {
    return game.accepted() < written && game.view().rounds() < due;
  }

  boolean isMessageFromAlice(Sighting seen) {
    return seen.from().equals(ALICE) && game.view().survey().isMessage(seen.frame());
  }

  /** Plays one round, and returns what Eve heard in it. */
  List<Sighting> round() {
    int seen = game.view().sightings().size();
    game.run(1);
    List<Sighting> all = game.view().sightings();
    return List.copyOf(all.subList(seen, all.size()));
  }
}
