package org.meshaudit.traces.internal.air;

import java.io.Flushable;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Consumer;
import org.meshaudit.protocol.Bytes;

/**
 * Writes one JSON object a line. Every value is a number, hex or a constant of this module, so
 * nothing needs escaping and no text from a capture reaches a terminal.
 */
public final class JsonLines implements Consumer<Advertisement>, Flushable {
  private static final int VERSION = 1;
  private static final int BATCH_CHARS = 1 << 16;
  private static final char[] DIGITS = "0123456789abcdef".toCharArray();

  private final Writer out;
  private final StringBuilder batch = new StringBuilder(2 * BATCH_CHARS);
  private final char[] hex = new char[2 * Advertisement.MAX_BYTES];

  public JsonLines(Writer out) {
    this.out = out;
  }

  /** Throws {@link UncheckedIOException} once the output is closed, as by {@code head}. */
  @Override
  public void accept(Advertisement advertisement) {
    batch.append("{\"schema\":" + VERSION + ",\"frame\":").append(advertisement.frame());
    batch.append(",\"micros\":").append(advertisement.micros());
    batch.append(
        switch (advertisement.origin()) {
          case AIR -> ",\"origin\":\"air\"";
          case REPORT -> ",\"origin\":\"report\"";
          case HOST -> ",\"origin\":\"host\"";
        });
    String address = advertisement.address();
    if (address == null) {
      batch.append(",\"address\":null");
    } else {
      batch.append(",\"address\":\"").append(address).append('"');
    }
    batch.append(",\"traits\":[");
    String separator = "\"";
    for (Trait trait : advertisement.traits()) {
      batch.append(separator).append(trait).append('"');
      separator = ",\"";
    }
    Bytes data = advertisement.data();
    for (int i = 0; i < data.length(); i++) {
      hex[2 * i] = DIGITS[data.get(i) >> 4];
      hex[2 * i + 1] = DIGITS[data.get(i) & 0xf];
    }
    batch.append("],\"data\":\"").append(hex, 0, 2 * data.length()).append('"');
    String fault = Structures.faultOf(data);
    if (fault != null) {
      batch.append(",\"fault\":\"").append(fault).append('"');
    }
    if (batch.append("}\n").length() >= BATCH_CHARS) {
      flush();
    }
  }

  @Override
  public void flush() {
    try {
      out.append(batch).flush();
      batch.setLength(0);
      if (out instanceof PrintWriter printer && printer.checkError()) {
        throw new IOException("standard output is closed or full");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
