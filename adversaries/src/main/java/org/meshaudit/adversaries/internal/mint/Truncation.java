package org.meshaudit.adversaries.internal.mint;

import static org.meshaudit.games.strategy.Party.BOB;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.SendingGame;

/** A tag or a field that is checked only as far as it goes. */
public final class Truncation implements Attack {
  @Override
  public String id() {
    return "mint/truncation";
  }

  @Override
  public String description() {
    return "Eve withholds Alice's message from Bob, and gives him copies that are cut short at either end.";
  }

  @Override
  public void play(SendingGame game) {
    Interception.of(game, 1)
        .tamper(
            BOB,
            frame ->
                IntStream.of(
                        1,
                        1 + game.random().nextInt(Math.min(32, frame.length())),
                        1 + game.random().nextInt(frame.length()))
                    .boxed()
                    .flatMap(
                        cut -> Stream.of(frame.slice(0, frame.length() - cut), frame.slice(cut))));
  }
}
