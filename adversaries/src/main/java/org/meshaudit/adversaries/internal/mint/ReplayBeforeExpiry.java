package org.meshaudit.adversaries.internal.mint;

import static org.meshaudit.games.strategy.Party.BOB;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Survey;
import org.meshaudit.protocol.Bytes;

/** A device that knows duplicates not at all, or only by framing that anyone can change. */
public final class ReplayBeforeExpiry implements Attack {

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

    interception.replay(BOB);
    interception.replay(BOB);
    // The bytes that relays change, if the survey found any, and those that look like framing.
    List<Survey.ByteRole> roles = game.view().survey().roles();
    int[] framing =
        IntStream.range(0, roles.size())
            .filter(at -> roles.get(at) != Survey.ByteRole.RANDOM || at == 0)
            .toArray();
    interception.tamper(
        BOB,
        frame ->
            Stream.of(
                frame.flipBit(
                    (8 * framing[game.random().nextInt(framing.length)] + game.random().nextInt(8))
                        % (8 * frame.length())),
                frame.flipBit(8 * frame.length() - 1 - game.random().nextInt(8)),
                Bytes.concat(frame, Bytes.of((byte) 0))));
    game.skip(Interception.KEEP / 2);
    interception.replay(BOB);
  }
}
