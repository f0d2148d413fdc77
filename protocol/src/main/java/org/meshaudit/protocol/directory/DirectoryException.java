package org.meshaudit.protocol.directory;

import java.util.List;
import org.meshaudit.protocol.Bytes;

/** A client did not accept what a directory or another user gave it. */
public final class DirectoryException extends Exception {
  /** Why. Later releases may add reasons. */
  public enum Reason {
    /**
     * Malformed, not signed by the directory, or not about that name. Anyone could have made it.
     */
    INVALID_PROOF,
    NEWER_VERSION,
    /** From an epoch that we have yet to follow. A directory that withholds it is not honest. */
    BEHIND,
    /** From an epoch that we have left behind, or a root too old to cover our lookups. */
    STALE,
    /** The directory lists a key for our name that we did not ask for, or has dropped ours. */
    KEY_SWAPPED,
    /** The directory has signed two histories. */
    FORKED,
    /** The directory has not listed the key that we asked for in time. */
    KEY_IGNORED
  }

  private final Reason reason;
  private final transient List<Bytes> evidence;

  public DirectoryException(Reason reason, String message, Bytes... evidence) {
    super(message);
    this.reason = reason;
    this.evidence = List.of(evidence);
  }

  public Reason reason() {
    return reason;
  }

  /** Returns what the directory signed: the roots that conflict, or the proof of the wrong key. */
  public List<Bytes> evidence() {
    return evidence;
  }
}
