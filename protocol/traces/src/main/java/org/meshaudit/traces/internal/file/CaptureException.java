package org.meshaudit.traces.internal.file;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;

/** A file cannot be read as a capture. The message names the cause and the place. */
public final class CaptureException extends IOException {
  private final boolean foreign;

  public CaptureException(String message) {
    this(message, false);
  }

  private CaptureException(String message, boolean foreign) {
    super(message);
    this.foreign = foreign;
  }

  /** For a file that may well be whole, and is no capture of Bluetooth LE that is known here. */
  public static CaptureException foreign(String message) {
    return new CaptureException(message, true);
  }

  public boolean isForeign() {
    return foreign;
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
    return new CaptureException(
        file + ": " + what, cause instanceof CaptureException known && known.foreign);
  }
}
