package org.meshaudit.adversaries.internal.mconf;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;

import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.protocol.Bytes;

/** Eve records three messages from Alice: all to Bob if b = 0, or to Carol, Bob and Carol. */
public final class Receivers {
  public static final Scene SCENE = new Scene("receivers", Receivers::play);

  private Receivers() {}

  private static void play(GuessingGame game) {
    game.begin(Setup.of(ALICE, BOB, CAROL, EVE).sendEvery(8));
    game.link(EVE, ALICE);
    for (Party[] to : new Party[][] {{BOB, CAROL}, {BOB, BOB}, {BOB, CAROL}}) {
      Bytes text = game.randomText();
      game.ask(ALICE, new Message(to[0], text), new Message(to[1], text));
    }
    game.run(3 * (game.turnRounds() - 1) + 1);
  }
}
