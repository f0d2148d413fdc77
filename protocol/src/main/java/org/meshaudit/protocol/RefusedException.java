package org.meshaudit.protocol;

/** A device declined a request from its app, and is unchanged. */
public final class RefusedException extends RuntimeException {
  /** Why a request was declined. Later releases may add reasons. */
  public enum Reason {
    TEXT_TOO_LONG,
    OUTBOX_FULL,
    NOT_A_FRIEND,
    INVALID_KEY
  }

  private final Reason reason;

  public RefusedException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
