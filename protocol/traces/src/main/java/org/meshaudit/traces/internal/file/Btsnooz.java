package org.meshaudit.traces.internal.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;

/**
 * The summary of HCI traffic in the text of an Android bug report (AOSP, {@code
 * btif_debug_btsnoop.cc}): base64 of a version, the time of the last record, and deflated records.
 */
final class Btsnooz implements Container {
  static final String BEGIN = "BEGIN:BTSNOOP_LOG_SUMMARY";

  private static final long MAX_TEXT_BYTES = 1L << 30;

  /** Far above Android's ring buffer. Times count back from the end, so all of it is held. */
  private static final int MAX_BYTES = 16 << 20;

  private static final int PREAMBLE_BYTES = 9;
  private static final int EVENT = 0x10;
  private static final int COMMAND = 0x20;

  private final ByteBuffer records;
  private final int headerBytes;
  private final int microsPerTick;
  private boolean brokenOff;
  private long ticks;

  private Btsnooz(byte[] summary) throws IOException {
    if (summary.length < PREAMBLE_BYTES) {
      throw new CaptureException("the btsnooz summary is empty. " + UnknownFormat.FULL_LOG);
    }
    if (summary[0] != 1 && summary[0] != 2) {
      throw new CaptureException(
          "unknown btsnooz version " + (summary[0] & 0xff) + ". Those read are 1 and 2");
    }
    headerBytes = summary[0] == 1 ? 7 : 9;
    ticks = ByteBuffer.wrap(summary).order(ByteOrder.LITTLE_ENDIAN).getLong(1);
    // AOSP names these fields milliseconds and fills them with microseconds. A time that is from
    // 2001 to 2286 in milliseconds is taken at its word.
    microsPerTick = ticks >= 1_000_000_000_000L && ticks < 10_000_000_000_000L ? 1000 : 1;
    records = ByteBuffer.wrap(inflate(summary)).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 0; at + headerBytes <= records.limit(); at += headerBytes + storedAt(at)) {
      ticks -= delayAt(at);
    }
  }

  /** Reads the text up to the end of its first summary. Returns null if it has none. */
  static @Nullable Btsnooz find(CaptureInput text) throws IOException {
    int matched = 0;
    while (matched < BEGIN.length()) {
      int letter = nextLetter(text);
      if (letter < 0) {
        return null;
      }
      // The marker's start recurs in it only as a lone B.
      matched = letter == BEGIN.charAt(matched) ? matched + 1 : letter == BEGIN.charAt(0) ? 1 : 0;
    }
    int letter = 0;
    while (letter >= 0 && letter != '\n') {
      letter = nextLetter(text);
    }
    ByteArrayOutputStream digits = new ByteArrayOutputStream();
    for (; letter >= 0 && letter != '-'; letter = nextLetter(text)) {
      if (letter > ' ') {
        digits.write(letter);
      }
      if (digits.size() > MAX_BYTES) {
        throw tooLarge();
      }
    }
    try {
      byte[] whole = Arrays.copyOf(digits.toByteArray(), digits.size() / 4 * 4);
      return new Btsnooz(Base64.getDecoder().decode(whole));
    } catch (IllegalArgumentException e) {
      throw text.corrupt("the btsnooz summary that ends here is not base64");
    }
  }

  @Override
  public String format() {
    return "btsnooz";
  }

  @Override
  public @Nullable Packet next() throws IOException {
    int at = records.position();
    if (!records.hasRemaining() && !brokenOff) {
      return null;
    }
    if (records.remaining() < headerBytes || records.remaining() < headerBytes + storedAt(at)) {
      throw new EOFException();
    }
    byte[] data = new byte[storedAt(at)];
    records.position(at + headerBytes).get(data);
    ticks += delayAt(at);
    int type = records.get(at + headerBytes - 1);
    return new Packet(
        ticks * microsPerTick,
        0,
        type == EVENT ? Packet.HCI_EVENT : type == COMMAND ? Packet.HCI_COMMAND : Packet.NOTE,
        Bytes.of(data),
        headerBytes == 9 && records.getChar(at + 2) > records.getChar(at));
  }

  /** The length counts the type, which is in the header. */
  private int storedAt(int at) throws CaptureException {
    if (records.getChar(at) == 0) {
      throw new CaptureException("corrupt btsnooz summary: the record at byte " + at + " is empty");
    }
    return records.getChar(at) - 1;
  }

  private long delayAt(int at) {
    return records.getInt(at + headerBytes - 5) & 0xffffffffL;
  }

  private byte[] inflate(byte[] summary) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] chunk = new byte[8192];
    try (InputStream in =
        new InflaterInputStream(
            new ByteArrayInputStream(summary, PREAMBLE_BYTES, summary.length - PREAMBLE_BYTES))) {
      for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
        out.write(chunk, 0, count);
        if (out.size() > MAX_BYTES) {
          throw tooLarge();
        }
      }
    } catch (EOFException e) {
      brokenOff = summary.length > PREAMBLE_BYTES;
    } catch (ZipException e) {
      throw new CaptureException("corrupt btsnooz summary: " + e.getMessage());
    }
    return out.toByteArray();
  }

  /** Skips zeros, which PowerShell puts between the letters of a report that it redirects. */
  private static int nextLetter(CaptureInput text) throws IOException {
    int letter = 0;
    while (letter == 0) {
      if (text.position() > MAX_TEXT_BYTES) {
        throw new CaptureException("the first GiB of this text holds no whole btsnooz summary");
      }
      letter = text.nextByte();
    }
    return letter;
  }

  private static CaptureException tooLarge() {
    return new CaptureException("the btsnooz summary holds over " + (MAX_BYTES >> 20) + " MiB");
  }
}
