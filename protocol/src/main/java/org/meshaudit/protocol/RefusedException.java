package org.meshaudit.protocol;

/** A device declined a request from its app, and is unchanged. */
public final class RefusedException extends RuntimeException {
  /** Why a request was declined. Later releases may add reasons. */
  public enum Reason {
    TEXT_TOO_LONG,
    OUTBOX_FULL,
    NOT_A_FRIEND,
    INVALID_KEY,
    /** A name is empty, too long, or holds characters that could disguise it. */
    INVALID_NAME,
    /** Another key already goes by that name, or another group by one that looks like it. */
    NAME_TAKEN,
    /** The friend who asked lacks the {@link Permission}. */
    NOT_PERMITTED,
    /** An introduction came through more hops than the device allows. */
    TOO_MANY_HOPS,
    NOT_A_MEMBER,
    TOO_MANY_CONTACTS,
    TOO_MANY_GROUPS,
    TOO_MANY_INVITEES,
    EMPTY_PASSPHRASE,
    /** The user left or declined this group, so only {@link Device#join} can bring it back. */
    GROUP_LEFT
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
