package org.meshaudit.bridge.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;

/** Splits a stream into lines, and never holds more of one than a limit. */
final class Lines {
  private final InputStream in;
  private final int limitMiB;
  private byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;

  Lines(InputStream in, int limitMiB) {
    this.in = in;
    this.limitMiB = limitMiB;
  }

  /** Returns the next line without its line feed, or nothing at the end of the stream. */
  Optional<byte[]> next() throws IOException {
    int length = 0;
    while (true) {
      while (start + length < end && buffer[start + length] != '\n') {
        length++;
      }
      if (length > limitMiB << 20) {
        throw new BridgeBreach("the line is longer than the limit of " + limitMiB + " MiB");
      }
      if (start + length < end) {
        return Optional.of(take(length, 1));
      }
      if (!fill()) {
        return length == 0 ? Optional.empty() : Optional.of(take(length, 0));
      }
    }
  }

  /** Returns whether {@link #next} would return without waiting for the other end. */
  boolean hasLine() {
    for (int at = end - 1; at >= start; at--) {
      if (buffer[at] == '\n') {
        return true;
      }
    }
    return false;
  }

  private byte[] take(int length, int separator) {
    byte[] line = Arrays.copyOfRange(buffer, start, start + length);
    start += length + separator;
    return line;
  }

  private boolean fill() throws IOException {
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, end - start);
      end -= start;
      start = 0;
    }
    if (end == buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.min(2 * end, (limitMiB << 20) + 1));
    }
    int count = in.read(buffer, end, buffer.length - end);
    end += Math.max(count, 0);
    return count >= 0;
  }
}
