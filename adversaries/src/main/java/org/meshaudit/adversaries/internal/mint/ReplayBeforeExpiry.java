package org.meshaudit.adversaries.internal.mint;

import static org.meshaudit.games.strategy.Party.BOB;

import java.util.stream.Stream;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.protocol.Bytes;

/** A device that knows duplicates not at all, or only by framing that anyone can change. */
public final class ReplayBeforeExpiry implements Attack {
  private static final int HEADER_BYTES = 8;

  @Override
  public String id() {
    return "replay/before-expiry";
  }

  @Override
  public String description() {
    return "Eve passes Alice's message to Bob, then gives it to him again, as it was and with its framing changed.";
  }

  @Override
  public void play(SendingGame game) {
    Interception interception = Interception.of(game, 1);
    game.expectDelivery();
    interception.replay(BOB);
    interception.replay(BOB);
    interception.tamper(
        BOB,
        frame ->
            Stream.of(
                frame.flipBit(game.random().nextInt(8 * Math.min(HEADER_BYTES, frame.length()))),
                frame.flipBit(8 * frame.length() - 1 - game.random().nextInt(8)),
                Bytes.concat(frame, Bytes.of((byte) 0))));
    game.skip(Interception.KEEP / 2);
    interception.replay(BOB);
  }
}
