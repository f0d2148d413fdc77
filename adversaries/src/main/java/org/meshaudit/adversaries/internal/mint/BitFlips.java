package org.meshaudit.adversaries.internal.mint;

import static org.meshaudit.games.strategy.Party.BOB;

import java.util.stream.IntStream;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.SendingGame;

/** Malleable encryption, a short tag, an unchecked field, or a second encoding of a key. */
public final class BitFlips implements Attack {
  /** A trial flips every 80th bit, so 688 trials miss a given bit with probability 0.0002. */
  private static final int STRIDE = 80;

  @Override
  public String id() {
    return "mint/bit-flips";
  }

  @Override
  public String description() {
    return "Eve withholds Alice's message from Bob, and gives him copies with one bit flipped, at every position in turn.";
  }

  @Override
  public void play(SendingGame game) {
    int first = game.random().nextInt(STRIDE);
    Interception.of(game, 1)
        .tamper(
            BOB,
            frame ->
                IntStream.iterate(first, bit -> bit < 8 * frame.length(), bit -> bit + STRIDE)
                    .mapToObj(frame::flipBit));
  }
}
