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

  // The fixed parts of a line. Copying arrays costs less than unpacking strings, to run and
  // compile.
  private static final char[] FRAME = ("{\"schema\":" + VERSION + ",\"frame\":").toCharArray();
  private static final char[] MICROS = ",\"micros\":".toCharArray();
  private static final char[] AIR = ",\"origin\":\"air\",\"address\":".toCharArray();
  private static final char[] REPORT = ",\"origin\":\"report\",\"address\":".toCharArray();
  private static final char[] HOST = ",\"origin\":\"host\",\"address\":".toCharArray();
  private static final char[] NULL = "null".toCharArray();
  private static final char[] TRAITS = ",\"traits\":[".toCharArray();
  private static final char[] DATA = "],\"data\":\"".toCharArray();
  private static final char[] RSSI = "\",\"rssi\":".toCharArray();
  private static final char[] CHANNEL = ",\"channel\":".toCharArray();
  private static final char[] END = "}\n".toCharArray();

  private final Writer out;

  // Output is most of a dump's time, and a StringBuilder would copy each character three times
  // more.
  private final char[] batch = new char[BATCH_CHARS + LONGEST_LINE];
  private final char[] digits = new char[19];
  private int length;

  public JsonLines(Writer out) {
    this.out = out;
  }

  /** Throws {@link UncheckedIOException} once the output is closed, as by {@code head}. */
  @Override
  public void accept(Advertisement advertisement) {
    put(FRAME);
    number(advertisement.frame());
    put(MICROS);
    number(advertisement.micros());
    put(
        switch (advertisement.origin()) {
          case AIR -> AIR;
          case REPORT -> REPORT;
          case HOST -> HOST;
        });
    quote(advertisement.address());
    put(TRAITS);
    for (Trait trait : advertisement.traits()) {
      if (batch[length - 1] != '[') {
        batch[length++] = ',';
      }
      quote(trait.toString());
    }
    put(DATA);
    hex(advertisement.data());
    String fault = AdStructures.faultOf(advertisement.data());
    if (fault != null) {
      put("\",\"fault\":\"" + fault);
    }
    put(RSSI);
    measured(advertisement.stamp().signal().dbm());
    put(CHANNEL);
    measured(advertisement.stamp().signal().channel());
    put(END);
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

  private void put(char[] text) {
    System.arraycopy(text, 0, batch, length, text.length);
    length += text.length;
  }

  private void measured(int value) {
    if (value == Signal.UNKNOWN) {
      put(NULL);
      return;
    }
    if (value < 0) {
      batch[length++] = '-';
    }
    number(Math.abs(value));
  }

  private void number(long value) {
    if (value <= 0) {
      put(Long.toString(value));
      return;
    }
    int from = digits.length;
    for (long rest = value; rest > 0; rest /= 10) {
      digits[--from] = (char) ('0' + rest % 10);
    }
    System.arraycopy(digits, from, batch, length, digits.length - from);
    length += digits.length - from;
  }

  private void quote(@Nullable String text) {
    if (text == null) {
      put(NULL);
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
