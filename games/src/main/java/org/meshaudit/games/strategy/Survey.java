package org.meshaudit.games.strategy;

import java.util.List;
import org.meshaudit.protocol.Bytes;

/**
 * What anyone who knows the design knows of a target. It is measured before the games, on throwaway
 * keys, and never depends on the hidden bit. Use it in place of guesses at a format.
 */
public interface Survey {
  /** How one byte of the frames that carry messages behaves. */
  enum ByteRole {
    /** The same in every message. */
    FIXED,
    /** Goes up from one message of a sender to the next. */
    COUNTS,
    /** A relay changes it. */
    RELAYED,
    /** Takes few values, as a name or a flag does. */
    STRUCTURED,
    /** Shows no pattern. */
    RANDOM
  }

  /** Returns whether a frame is of a kind that carries a message. A good dummy is one too. */
  boolean isMessage(Bytes frame);

  /** Returns such a frame without its framing, or whole if no framing was recognised. */
  Bytes ciphertext(Bytes frame);

  /** Returns a role for each byte, up to the length of the shortest such frame. */
  List<ByteRole> roles();

  /** Returns the rounds in which a device accepts a message that it is given: 1 if at once. */
  int acceptRounds();

  /** Returns how many frames a device can be given in every round, and still read them all. */
  default int readsPerStep() {
    return Integer.MAX_VALUE;
  }

  /** Returns the length of a public key. */
  int keyBytes();

  /** Returns whether the same seeds give the same run. */
  boolean repeats();
}
