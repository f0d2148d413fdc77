package org.meshaudit.adversaries.internal.mint;

import static org.meshaudit.games.strategy.Party.ALICE;

import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.SendingGame;

/** A key for a pair of users that does not say which way a message went. */
public final class Reflection implements Attack {
  @Override
  public String id() {
    return "mint/reflection";
  }

  @Override
  public String description() {
    return "Eve returns Alice's message to Alice, at once and after she has forgotten it, so that she takes it for one from Bob.";
  }

  @Override
  public void play(SendingGame game) {
    Interception interception = Interception.of(game, 1);
    interception.replay(ALICE);
    for (int keeps : new int[] {20, 1000}) {
      game.skip(keeps * Interception.KEEP);
      game.wake(ALICE);
      game.run(1);
      interception.replay(ALICE);
    }
  }
}
