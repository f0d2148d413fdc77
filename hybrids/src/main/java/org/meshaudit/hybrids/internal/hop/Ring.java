package org.meshaudit.hybrids.internal.hop;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.List;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;

/**
 * A scene in which every hop changes something. Each user writes twice: to the next user both times
 * if b = 0, and first to the previous one if b = 1. Eve hears them all, and gives Alice's first
 * message to both of its possible receivers.
 */
final class Ring {
  static final List<Party> HONEST = List.of(ALICE, BOB, CAROL);
  static final Scene SCENE = new Scene("ring", Ring::play);

  private Ring() {}

  private static void play(GuessingGame game) {
    game.begin(Setup.of(ALICE, BOB, CAROL, EVE));
    game.link(EVE, ALICE, BOB, CAROL);
    for (int i = 0; i < HONEST.size(); i++) {
      Party next = HONEST.get((i + 1) % HONEST.size());
      Party previous = HONEST.get((i + 2) % HONEST.size());
      for (Party ifOne : List.of(previous, next)) {
        game.ask(
            HONEST.get(i),
            new Message(next, game.randomText()),
            new Message(ifOne, game.randomText()));
      }
    }
    game.phase("record");
    game.run(game.turnRounds() - 1);
    game.phase("deliver");
    for (Sighting seen : game.view().from(ALICE)) {
      game.inject(BOB, seen.frame());
      game.inject(CAROL, seen.frame());
    }
    game.run(game.turnRounds());
  }
}
