package org.meshaudit.protocol;

/** How a contact's key was learned. */
public sealed interface Origin {
  /** Returns how many introductions lie between us and the contact. */
  default int hops() {
    return 0;
  }

  /** Scanned or typed from the contact's own card. */
  record InPerson() implements Origin {}

  /** Proved by a key directory. */
  record FromDirectory() implements Origin {}

  /**
   * Sent by a friend.
   *
   * @param hops one more than our hops to that friend and the friend's stated hops to the contact
   */
  record Introduced(PublicKey by, int hops) implements Origin {}
}
