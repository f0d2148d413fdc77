package org.meshaudit.adversaries.internal.cover;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.Optional;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.KnownLimit;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;

/** The leak that MCONF leaves out: a friend sees how long its own message waited. */
public final class QueueLeak implements Distinguisher, KnownLimit {
  private static final int PERIOD = 8;
  private static final String IN_TIME = "in time";

  @Override
  public String id() {
    return "cover/queue-leak";
  }

  @Override
  public String description() {
    return "Alice writes to Bob or stays silent, then writes to her friend Mallory. If that message misses a turn, Mallory knows that another was ahead of it.";
  }

  @Override
  public Scene scene() {
    return new Scene(
        "queue",
        game -> {
          game.begin(Setup.of(ALICE, BOB, MALLORY).withDevice(MALLORY).sendEvery(PERIOD));
          game.link(MALLORY, ALICE);
          game.ask(ALICE, Optional.empty(), Optional.of(new Message(BOB, game.randomText())));
          Message toMallory = new Message(MALLORY, game.randomText());
          game.ask(ALICE, toMallory, toMallory);

          game.run(game.turnRounds() - 1);
          game.settle();
          game.note(IN_TIME, Bytes.of((byte) game.view().receipts().size()));
          game.run(game.turnRounds());
        });
  }

  @Override
  public boolean guess(View view) {
    return view.note(IN_TIME).get(0) == 0;
  }
}
