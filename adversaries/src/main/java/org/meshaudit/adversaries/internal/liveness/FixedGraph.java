package org.meshaudit.adversaries.internal.liveness;

import java.util.List;
import java.util.stream.IntStream;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;

/**
 * Mostly a short line; now and then a long one for hop limits, or a heavy load for ids that
 * collide.
 */
public final class FixedGraph implements Attack {
  private static final int LONG_LINE = 8;
  private static final int HEAVY_LOAD = 200;

  @Override
  public String id() {
    return "delivery/fixed-graph";
  }

  @Override
  public String description() {
    return "Honest devices stand in a line of up to 7 hops, and the two ends send each other up to 400 messages. The adversary wins if one does not arrive.";
  }

  @Override
  public void play(SendingGame game) {
    int kind = game.random().nextInt(40);
    if (kind == 0) {
      exchange(game, 2, HEAVY_LOAD, 2);
    } else if (kind <= 2) {
      exchange(game, LONG_LINE, 1, 8 * game.hopRounds());
    } else {
      exchange(game, 3, 1, 4 * game.hopRounds());
    }
  }

  private static void exchange(SendingGame game, int devices, int messages, int period) {
    List<Party> line =
        IntStream.rangeClosed(1, devices).mapToObj(i -> Party.honest("Device " + i)).toList();
    game.begin(Setup.of(line).sendEvery(period).keepFor(100 * HEAVY_LOAD * game.hopRounds()));
    for (int i = 1; i < devices; i++) {
      game.link(line.get(i - 1), line.get(i));
    }
    for (int i = 0; i < messages; i++) {
      game.ask(line.get(0), new Message(line.get(devices - 1), game.randomText()));
      game.ask(line.get(devices - 1), new Message(line.get(0), game.randomText()));
    }
  }
}
