package org.meshaudit.protocol;

/** A card, a group key or a saved device could not be read. The message says what to do next. */
public final class UnreadableException extends Exception {
  /** Why it could not be read. Later releases may add reasons. */
  public enum Reason {
    /** It is something else altogether. */
    WRONG_FORMAT,
    DAMAGED,
    NEWER_VERSION,
    WRONG_PASSPHRASE
  }

  private final Reason reason;

  public UnreadableException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
