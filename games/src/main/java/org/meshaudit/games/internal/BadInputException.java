package org.meshaudit.games.internal;

/** The user's options, files or plugins are at fault. The message names the cause and the place. */
public final class BadInputException extends RuntimeException {
  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
