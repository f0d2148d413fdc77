package org.meshaudit.adversaries.internal.cover;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.stream.IntStream;
import org.meshaudit.adversaries.internal.Scenes;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;

/**
 * Eve listens to an idle Alice, who then sends nothing if b = 0, and a burst of messages if b = 1.
 */
public final class Silence {
  public static final Scene SCENE = new Scene("silence", Silence::play);
  static final int PERIOD = 6;
  static final String IDLE = "idle";
  static final String FIRST = "first turn";

  private Silence() {}

  private static void play(GuessingGame game) {
    game.begin(Setup.of(ALICE, BOB, EVE).sendEvery(PERIOD).digestEvery(2 * PERIOD));
    game.sleep(BOB);
    game.link(EVE, ALICE);
    game.phase(IDLE);
    game.run(PERIOD);
    IntStream.range(0, Scenes.BURST).forEach(i -> Scenes.nothingOrText(game));
    game.phase(FIRST);
    game.run(PERIOD);
    game.phase("later turns");
    game.run(Scenes.BURST * Scenes.turn(game) - PERIOD + 1);
  }
}
