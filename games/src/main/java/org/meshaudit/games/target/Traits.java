package org.meshaudit.games.target;

import java.time.Duration;

/**
 * What a target says of itself. Scenes are sized from it.
 *
 * @param textBytes the fixed length of a text
 * @param exchangeSteps the most steps from announcing a message until a neighbour holds it
 * @param maxQueued how many messages may wait at one device
 * @param maxDelay how long past the send rate the oldest waiting message may stay
 */
public record Traits(int textBytes, int exchangeSteps, int maxQueued, Duration maxDelay) {
  /** Throws {@link IllegalArgumentException} for a value past its limit. */
  public Traits {
    check("textBytes", textBytes, 1, 65_536);
    check("exchangeSteps", exchangeSteps, 1, 100);
    check("maxQueued", maxQueued, 1, Integer.MAX_VALUE);
    check("maxDelayMs", maxDelay.toMillis(), 0, 60_000);
  }

  /** For a target that queues one message and sends it on its next turn. */
  public Traits(int textBytes, int exchangeSteps) {
    this(textBytes, exchangeSteps, 1, Duration.ZERO);
  }

  private static void check(String name, long value, long least, long most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          name + " must be from " + least + " to " + most + ", not " + value);
    }
  }
}
