package org.meshaudit.bridge.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.meshaudit.protocol.Bytes;

/** Drains a process's standard error, so that it never blocks on it, and keeps the end. */
final class LogTail {
  private static final int KEPT_BYTES = 4096;
  private static final int SHOWN_LINES = 20;
  private static final long LAST_WORDS_MS = 500;

  private final Thread drain;
  private volatile Bytes tail = Bytes.EMPTY;

  LogTail(InputStream log) {
    drain = new Thread(() -> drain(log), "meshaudit-target-log");
    drain.setDaemon(true);
    drain.start();
  }

  /** Returns a paragraph for an error message. Call it once the process has ended. */
  String show() {
    try {
      drain.join(LAST_WORDS_MS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    List<String> lines = tail.asUtf8().replace("\t", "  ").strip().lines().toList();
    return lines.isEmpty()
        ? "Its log is empty."
        : "The end of its log:\n  | "
            + String.join(
                "\n  | ", lines.subList(Math.max(0, lines.size() - SHOWN_LINES), lines.size()));
  }

  private void drain(InputStream log) {
    byte[] chunk = new byte[1 << 16];
    Bytes kept = Bytes.EMPTY;
    try (log) {
      for (int count = log.read(chunk); count >= 0; count = log.read(chunk)) {
        kept =
            Bytes.concat(
                kept, Bytes.of(Arrays.copyOfRange(chunk, Math.max(0, count - KEPT_BYTES), count)));
        kept = kept.slice(Math.max(0, kept.length() - KEPT_BYTES));
        tail = kept;
      }
    } catch (IOException e) {
      // The process was killed, and what it wrote before is in the tail.
    }
  }
}
