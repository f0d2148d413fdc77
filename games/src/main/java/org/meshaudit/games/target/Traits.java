package org.meshaudit.games.target;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import org.meshaudit.protocol.Bytes;

/**
 * What a target says of itself. Scenes are sized from it.
 *
 * @param textBytes the length of the longest text
 * @param exchangeSteps the most steps from announcing a message until a neighbour holds it
 * @param maxQueued how many messages may wait at one device
 * @param maxDelay how long past the send rate the oldest waiting message may stay
 * @param setupSteps for how many steps friends must be neighbours before they can write
 * @param text the bytes that a text may hold
 * @param minTextBytes the length of the shortest text
 * @param settleSteps how many steps routes need after the graph has changed
 */
public record Traits(
    int textBytes,
    int exchangeSteps,
    int maxQueued,
    Duration maxDelay,
    int setupSteps,
    Alphabet text,
    int minTextBytes,
    int settleSteps) {
  /** Throws {@link IllegalArgumentException} for a value past its limit. */
  public Traits {
    check("textBytes", textBytes, 1, 65_536);
    check("exchangeSteps", exchangeSteps, 1, 100);
    check("maxQueued", maxQueued, 1, Integer.MAX_VALUE);
    check("maxDelayMs", maxDelay.toMillis(), 0, 60_000);
    check("setupSteps", setupSteps, 0, 1_000);
    check("minTextBytes", minTextBytes, 0, textBytes);
    check("settleSteps", settleSteps, 0, 10_000);
    requireNonNull(text, "text");
  }

  /** For a target that has no routes to settle. */
  public Traits(
      int textBytes,
      int exchangeSteps,
      int maxQueued,
      Duration maxDelay,
      int setupSteps,
      Alphabet text,
      int minTextBytes) {
    this(textBytes, exchangeSteps, maxQueued, maxDelay, setupSteps, text, minTextBytes, 0);
  }

  /** For a target with no handshake, whose texts are any bytes of one length. */
  public Traits(int textBytes, int exchangeSteps, int maxQueued, Duration maxDelay) {
    this(textBytes, exchangeSteps, maxQueued, maxDelay, 0, Alphabet.BYTES, textBytes);
  }

  /** For a target that queues one message and sends it on its next turn. */
  public Traits(int textBytes, int exchangeSteps) {
    this(textBytes, exchangeSteps, 1, Duration.ZERO);
  }

  /** Returns the same target, were it to take this long. */
  public Traits withDelays(int steps, Duration delay) {
    return new Traits(
        textBytes, steps, maxQueued, delay, setupSteps, text, minTextBytes, settleSteps);
  }

  /** Declares a handshake. The challenger arranges it, and the adversary overhears it. */
  public Traits withSetupSteps(int steps) {
    return new Traits(
        textBytes, exchangeSteps, maxQueued, maxDelay, steps, text, minTextBytes, settleSteps);
  }

  /** Declares routes. No delivery is owed until the graph has stood still for this many steps. */
  public Traits withSettleSteps(int steps) {
    return new Traits(
        textBytes, exchangeSteps, maxQueued, maxDelay, setupSteps, text, minTextBytes, steps);
  }

  public Traits withText(Alphabet alphabet) {
    return new Traits(
        textBytes,
        exchangeSteps,
        maxQueued,
        maxDelay,
        setupSteps,
        alphabet,
        minTextBytes,
        settleSteps);
  }

  /** Declares that texts vary in length, so that {@code length} is tested. */
  public Traits withMinTextBytes(int shortest) {
    return new Traits(
        textBytes, exchangeSteps, maxQueued, maxDelay, setupSteps, text, shortest, settleSteps);
  }

  /** Returns whether a text has a length and an alphabet that the target takes. */
  public boolean allows(Bytes candidate) {
    return candidate.length() >= minTextBytes
        && candidate.length() <= textBytes
        && text.fit(candidate).equals(candidate);
  }

  /** Returns what is wrong with a text that it does not allow, for an error message. */
  public String whyNot(Bytes candidate) {
    return text.fit(candidate).equals(candidate)
        ? "texts have "
            + (minTextBytes < textBytes ? minTextBytes + " to " : "")
            + textBytes
            + " bytes here, not "
            + candidate.length()
        : "texts hold only the bytes 32 to 126 here";
  }

  private static void check(String name, long value, long least, long most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          name + " must be from " + least + " to " + most + ", not " + value);
    }
  }
}
