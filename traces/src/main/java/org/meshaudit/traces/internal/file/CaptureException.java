package org.meshaudit.traces.internal.file;

import java.io.IOException;

/** A file cannot be read as a capture. The message names the cause and the place. */
public final class CaptureException extends IOException {
  public CaptureException(String message) {
    super(message);
  }
}
