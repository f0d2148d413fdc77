package org.meshaudit.traces.internal.air;

import java.io.Flushable;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;

/**
 * Writes one JSON object a line. Every value is a number, hex or a constant of this module, so
 * nothing needs escaping and no text from a capture reaches a terminal.
 */
public final class JsonLines implements Consumer<Advertisement>, Flushable {
  private static final int VERSION = 1;
  private static final int BATCH_CHARS = 1 << 16;
  private static final int LONGEST_LINE = 2 * Advertisement.MAX_BYTES + 512;
  private static final char[] DIGITS = "0123456789abcdef".toCharArray();

  private final Writer out;

  // Output is most of a dump's time, and a StringBuilder would copy each character three times
  // more.
  private final char[] batch = new char[BATCH_CHARS + LONGEST_LINE];
  private int length;

  public JsonLines(Writer out) {
    this.out = out;
  }

  /** Throws {@link UncheckedIOException} once the output is closed, as by {@code head}. */
  @Override
  public void accept(Advertisement advertisement) {
    put("{\"schema\":" + VERSION + ",\"frame\":");
    put(Long.toString(advertisement.frame()));
    put(",\"micros\":");
    put(Long.toString(advertisement.micros()));
    put(
        switch (advertisement.origin()) {
          case AIR -> ",\"origin\":\"air\",\"address\":";
          case REPORT -> ",\"origin\":\"report\",\"address\":";
          case HOST -> ",\"origin\":\"host\",\"address\":";
        });
    quote(advertisement.address());
    put(",\"traits\":[");
    for (Trait trait : advertisement.traits()) {
      if (batch[length - 1] != '[') {
        put(",");
      }
      quote(trait.toString());
    }
    put("],\"data\":\"");
    hex(advertisement.data());
    String fault = AdStructures.faultOf(advertisement.data());
    if (fault != null) {
      put("\",\"fault\":\"");
      put(fault);
    }
    put("\"}\n");
    if (length >= BATCH_CHARS) {
      flush();
    }
  }

  @Override
  public void flush() {
    try {
      out.write(batch, 0, length);
      out.flush();
      length = 0;
      if (out instanceof PrintWriter printer && printer.checkError()) {
        throw new IOException("standard output is closed or full");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void put(String text) {
    text.getChars(0, text.length(), batch, length);
    length += text.length();
  }

  private void quote(@Nullable String text) {
    if (text == null) {
      put("null");
    } else {
      batch[length++] = '"';
      put(text);
      batch[length++] = '"';
    }
  }

  private void hex(Bytes data) {
    int at = length;
    for (int i = 0; i < data.length(); i++) {
      int value = data.get(i);
      batch[at + 2 * i] = DIGITS[value >> 4];
      batch[at + 2 * i + 1] = DIGITS[value & 0xf];
    }
    length += 2 * data.length();
  }
}
