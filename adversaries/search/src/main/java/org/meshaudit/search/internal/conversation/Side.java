package org.meshaudit.search.internal.conversation;

import org.meshaudit.games.strategy.Party;

/**
 * One side of a query.
 *
 * @param bytes the length of its text, or the nearest that the target takes
 */
public record Side(Party to, Text text, int bytes) {
  /** The length that no target's texts exceed. */
  public static final int LONGEST = 65_536;

  public Side(Party to, Text text) {
    this(to, text, LONGEST);
  }

  public Side withBytes(int other) {
    return new Side(to, text, other);
  }

  String words() {
    return "to "
        + to
        + " ("
        + Move.name(text)
        + (bytes == LONGEST ? "" : bytes == 1 ? ", 1 byte" : ", " + bytes + " bytes")
        + ")";
  }

  @Override
  public String toString() {
    return to + ":" + Move.name(text) + (bytes == LONGEST ? "" : ":" + bytes);
  }
}
