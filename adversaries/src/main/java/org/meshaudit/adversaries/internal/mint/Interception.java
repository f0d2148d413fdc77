package org.meshaudit.adversaries.internal.mint;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.meshaudit.adversaries.internal.Traffic;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.protocol.Bytes;

/** The opening of most forgeries: Eve records what Alice sends to Bob, who hears only Eve. */
record Interception(SendingGame game, List<Sighting> recorded) {
  static final int KEEP = 1000;

  private static final int PERIOD = 30;

  static Interception of(SendingGame game, int messages) {
    game.begin(Setup.of(ALICE, BOB, EVE).sendEvery(PERIOD).digestEvery(PERIOD).keepFor(KEEP));
    game.link(EVE, ALICE);
    for (int i = 0; i < messages; i++) {
      game.ask(ALICE, new Message(BOB, game.randomText()));
    }
    // A target that fragments may take a whole exchange to get a message out.
    game.run(messages * (game.turnRounds() - 1) + game.traits().exchangeSteps());
    return new Interception(game, game.view().from(ALICE));
  }

  List<Bytes> longFrames() {
    return Traffic.longFrames(game.view(), ALICE).stream()
        .filter(frame -> frame.length() > 0)
        .toList();
  }

  /** Hands over all that was recorded, unchanged. */
  void replay(Party to) {
    recorded.forEach(seen -> game.inject(to, seen.frame()));
    settle(game);
  }

  /**
   * Hands over what {@code forge} makes of each frame, and never the frame itself first, which
   * could make a forgery look like a duplicate. If a message takes several frames, the others go
   * with it.
   */
  void tamper(Party to, Function<Bytes, Stream<Bytes>> forge) {
    List<Bytes> frames = longFrames();
    boolean withOthers = frames.size() > 1 && game.random().nextBoolean();
    for (Bytes frame : shuffled(frames)) {
      for (Bytes forged : shuffled(forge.apply(frame).toList())) {
        if (withOthers) {
          recorded.forEach(
              seen -> game.inject(to, seen.frame().equals(frame) ? forged : seen.frame()));
        } else {
          game.inject(to, forged);
        }
      }
    }
    settle(game);
  }

  /** Gives devices the time to accept what was injected. */
  static void settle(SendingGame game) {
    game.run(game.traits().exchangeSteps() + 1);
  }

  /** A device may look at only the first of several frames that it takes for one message. */
  private List<Bytes> shuffled(List<Bytes> frames) {
    List<Bytes> order = new ArrayList<>(frames);
    for (int i = order.size(); i > 1; i--) {
      Collections.swap(order, i - 1, game.random().nextInt(i));
    }
    return order;
  }
}
