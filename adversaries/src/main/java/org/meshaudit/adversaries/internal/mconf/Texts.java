package org.meshaudit.adversaries.internal.mconf;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.stream.Stream;
import org.meshaudit.adversaries.internal.Scenes;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.protocol.Bytes;

/**
 * Eve records Alice's messages to Bob. The first holds zeros, and if b = 0 so do the rest. If b = 1
 * the next has one bit set, the next has all, and the others are random, but for the last but one.
 */
public final class Texts {
  public static final Scene SCENE = new Scene("texts", Texts::play);
  static final String CONTROL = "control";
  static final String LATE_CONTROL = "late control";
  static final String RANDOM = "random texts";

  private Texts() {}

  private static void play(GuessingGame game) {
    game.begin(Setup.of(ALICE, BOB, EVE).sendEvery(4).digestEvery(16));
    game.sleep(BOB);
    game.link(EVE, ALICE);
    Bytes zeros = game.text(0);
    write(game, CONTROL, Stream.of(zeros));
    write(
        game,
        "one bit",
        Stream.of(
            game.traits().text().fit(zeros.flipBit(game.random().nextInt(8 * zeros.length())))));
    write(game, "all ones", Stream.of(game.text(0xff)));
    write(game, RANDOM, Stream.generate(game::randomText).limit(Scenes.BURST - 3));
    // A first message may be shorter than the rest, and a counter may have grown by a digit.
    write(game, LATE_CONTROL, Stream.of(zeros));
    write(game, RANDOM, Stream.of(game.randomText()));
    game.run(1);
  }

  private static void write(GuessingGame game, String phase, Stream<Bytes> texts) {
    game.phase(phase);
    texts.forEach(
        text -> {
          game.ask(ALICE, new Message(BOB, game.text(0)), new Message(BOB, text));
          game.run(Scenes.turn(game));
        });
  }
}
