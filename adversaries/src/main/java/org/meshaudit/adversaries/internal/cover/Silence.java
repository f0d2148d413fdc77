package org.meshaudit.adversaries.internal.cover;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.Optional;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;

/** Eve listens to an idle Alice, who then sends nothing if b = 0, and four messages if b = 1. */
public final class Silence {
  public static final Scene SCENE = new Scene("silence", Silence::play);

  static final int PERIOD = 6;
  public static final String IDLE = "idle";
  static final String FIRST = "first turn";

  private static final int MESSAGES = 4;

  private Silence() {}

  private static void play(GuessingGame game) {
    game.begin(Setup.of(ALICE, BOB, EVE).sendEvery(PERIOD));
    game.link(EVE, ALICE);
    game.phase(IDLE);
    game.run(PERIOD);
    for (int i = 0; i < MESSAGES; i++) {
      game.ask(ALICE, Optional.empty(), Optional.of(new Message(BOB, game.randomText())));
    }
    game.phase(FIRST);
    game.run(PERIOD);
    game.phase("later turns");
    game.run(MESSAGES * (game.turnRounds() - 1) - PERIOD + 1);
  }
}
