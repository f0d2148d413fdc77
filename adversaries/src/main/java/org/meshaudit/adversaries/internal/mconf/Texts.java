package org.meshaudit.adversaries.internal.mconf;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.List;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.protocol.Bytes;

/**
 * Eve records four messages from Alice to Bob. If b = 0 every text is zeros. If b = 1 the second is
 * random, the third has one bit set and the fourth has all.
 */
public final class Texts {
  public static final Scene SCENE = new Scene("texts", Texts::play);

  static final String CONTROL = "control";

  private Texts() {}

  private static void play(GuessingGame game) {
    game.begin(Setup.of(ALICE, BOB, EVE).sendEvery(8));
    game.link(EVE, ALICE);
    Bytes zeros = game.text(0);
    Bytes oneBit = zeros.flipBit(game.random().nextInt(8 * zeros.length()));
    for (Bytes text : List.of(zeros, game.randomText(), oneBit, game.text(0xff))) {
      game.ask(ALICE, new Message(BOB, zeros), new Message(BOB, text));
    }
    int turn = game.turnRounds() - 1;
    game.phase(CONTROL);
    game.run(turn);
    game.phase("challenge");
    game.run(3 * turn + 1);
  }
}
