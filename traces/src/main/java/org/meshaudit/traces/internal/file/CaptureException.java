package org.meshaudit.traces.internal.file;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;

/** A file cannot be read as a capture. The message names the cause and the place. */
public final class CaptureException extends IOException {
  public CaptureException(String message) {
    super(message);
  }

  static CaptureException in(String file, IOException cause) {
    String what = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      what = "no such file";
    } else if (cause instanceof AccessDeniedException) {
      what = "permission denied";
    } else if (cause instanceof ZipException || cause instanceof EOFException) {
      what = "corrupt zip archive: " + (what == null ? "it ends early" : what);
    }
    return new CaptureException(file + ": " + what);
  }
}
