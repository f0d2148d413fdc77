package org.meshaudit.games.target;

/** A target broke its contract, so the audit has no verdict. */
public final class TargetException extends RuntimeException {
  public TargetException(String message) {
    super(message);
  }

  public TargetException(String message, Throwable cause) {
    super(message, cause);
  }
}
