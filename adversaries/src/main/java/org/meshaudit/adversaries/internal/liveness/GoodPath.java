package org.meshaudit.adversaries.internal.liveness;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;

import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.target.Target;

/** The paper's correctness: a path whose links are never all up at once. */
public final class GoodPath implements Attack {
  @Override
  public String id() {
    return "delivery/good-path";
  }

  @Override
  public String description() {
    return "Alice writes to Carol, whom she never meets. Bob meets Alice, walks alone for a while, then meets Carol. The adversary wins if the message does not arrive.";
  }

  @Override
  public boolean appliesTo(Target target) {
    return target.storesAndForwards();
  }

  @Override
  public void play(SendingGame game) {
    int meeting = game.traits().settleSteps() + 4 * game.hopRounds() + 1;
    game.begin(Setup.of(ALICE, BOB, CAROL).sendEvery(2 * meeting));
    game.ask(ALICE, new Message(CAROL, game.randomText()));
    game.run(game.turnRounds());
    game.link(BOB, ALICE);
    game.run(meeting);
    game.isolate(BOB);
    game.run(game.random().nextInt(meeting));
    game.link(BOB, CAROL);
  }
}
