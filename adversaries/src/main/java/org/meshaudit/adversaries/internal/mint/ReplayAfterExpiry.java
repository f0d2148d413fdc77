package org.meshaudit.adversaries.internal.mint;

import static org.meshaudit.games.strategy.Party.BOB;

import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.SendingGame;

/** A device that knows duplicates only for as long as its relay does. */
public final class ReplayAfterExpiry implements Attack {
  @Override
  public String id() {
    return "replay/after-expiry";
  }

  @Override
  public String description() {
    return "Eve passes Alice's message to Bob, waits until it has expired, and gives it to him again.";
  }

  @Override
  public void play(SendingGame game) {
    Interception interception = Interception.of(game, 1);

    interception.replay(BOB);
    // The gap may lie anywhere between when ids are forgotten and when old stamps are refused.
    for (int keeps : new int[] {1, 4, 15, 80}) {
      game.skip(keeps * Interception.KEEP);
      // A step of its own, for a device that forgets only after it has listened.
      game.run(1);
      interception.replay(BOB);
    }
  }
}
