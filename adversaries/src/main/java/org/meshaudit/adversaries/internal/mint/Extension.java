package org.meshaudit.adversaries.internal.mint;

import static org.meshaudit.games.strategy.Party.BOB;

import java.util.stream.Stream;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.protocol.Bytes;

/** A parser that stops reading before the end. */
public final class Extension implements Attack {
  @Override
  public String id() {
    return "mint/extension";
  }

  @Override
  public String description() {
    return "Eve withholds Alice's message from Bob, and gives him copies with bytes added at the end or in the middle.";
  }

  @Override
  public void play(SendingGame game) {
    Bytes zero = Bytes.of((byte) 0);
    Bytes noise = game.randomBytes(1 + game.random().nextInt(32));
    Interception.of(game, 1)
        .tamper(
            BOB,
            frame -> {
              int at = game.random().nextInt(frame.length());
              return Stream.of(
                  Bytes.concat(frame, zero),
                  Bytes.concat(frame, noise),
                  Bytes.concat(frame.slice(0, at), zero, frame.slice(at)));
            });
  }
}
