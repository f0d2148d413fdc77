package org.meshaudit.games.internal.play;

import java.util.Locale;
import org.meshaudit.games.internal.Warning;

/**
 * A limit of the simulation. A trial that passes one is ended and decides nothing: its devices
 * stop, so nothing that happens afterwards is the target's doing.
 */
public enum Overrun {
  /** Some thirty times what one Bluetooth channel holds in a round, at 376 µs for a packet. */
  STEP(8_192, "a device heard more than %,d frames of others in one step"),
  /** A storm that stays below the limit of a step would otherwise last for a whole trial. */
  TRIAL(2_000_000, "devices sent and heard more than %,d frames in one trial"),
  /** Nearly three hours of the target's time. */
  ROUNDS(100_000, "the adversary's moves took more than %,d rounds"),
  /** See {@link Feeding}. It is known only when both twins have been played. */
  RETRIES(0, "a retry could not be told from the next message with the same text");

  final int limit;
  private final String cause;

  Overrun(int limit, String cause) {
    this.limit = limit;
    this.cause = String.format(Locale.ROOT, cause, limit);
  }

  String cause() {
    return cause;
  }

  Warning warning() {
    return Warning.of(
        switch (this) {
          case ROUNDS -> "A trial was cut short, and decides nothing: " + cause + ".";
          case RETRIES ->
              "Some trials decide nothing: "
                  + cause
                  + ", so messages were handed to the app at other times in the two worlds. If it can queue more, raise maxQueued.";
          case STEP, TRIAL ->
              "A storm of frames passed the capacity of the air: "
                  + cause
                  + ". That trial was ended, and decides nothing. One cause of storms is a relay that forgets frames while copies are still about.";
        });
  }
}
