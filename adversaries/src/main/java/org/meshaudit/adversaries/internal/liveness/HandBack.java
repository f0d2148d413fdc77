package org.meshaudit.adversaries.internal.liveness;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;

import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;

/** Two devices that forget at different times can pass a message back and forth for ever. */
public final class HandBack implements Attack {
  private static final int KEEPS = 5;

  @Override
  public String id() {
    return "expiry/hand-back";
  }

  @Override
  public String description() {
    return "Bob gets Alice's message late, so he still holds it when she forgets it. Long after it should be gone, a newcomer asks them both for what they hold.";
  }

  @Override
  public void play(SendingGame game) {
    int keep = 4 * game.hopRounds();
    game.begin(Setup.of(ALICE, BOB, CAROL).sendEvery(2 * keep).keepFor(keep));
    game.ask(ALICE, new Message(BOB, game.randomText()));
    // The adversary cannot see Alice's turn, so some trials meet her at the right time after it.
    int turn = game.turnRounds();
    int alone = game.random().nextInt(turn);
    game.run(alone);
    game.link(ALICE, BOB);
    game.run(turn - alone + KEEPS * keep);
    game.link(CAROL, ALICE, BOB);
    game.run(game.hopRounds() + 1);
  }
}
