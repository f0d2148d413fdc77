package org.meshaudit.traces.internal.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * What BlueZ's {@code hcidump -w} and BTstack write: records of {@code length | direction | 0 |
 * seconds | microseconds | UART packet}, and no magic number.
 */
final class Hcidump implements Container {
  private static final int HEADER_BYTES = 12;
  private static final int RECORDS_TO_RECOGNISE = 8;

  private final CaptureInput source;

  Hcidump(CaptureInput source) {
    this.source = source;
  }

  /** Returns whether {@code head}, lowest byte first, starts with whole and plausible records. */
  static boolean fits(ByteBuffer head) {
    int at = 0;
    for (int i = 0; i < RECORDS_TO_RECOGNISE && at + HEADER_BYTES < head.limit(); i++) {
      int length = head.getChar(at);
      int type = head.get(at + HEADER_BYTES) & 0xff;
      if (!plausible(head, at) || type == 0 || (type > 5 && type < 0xf0)) {
        return false;
      }
      if (at + HEADER_BYTES + length > head.limit()) {
        break;
      }
      // A command can pass for PacketLogger's, but for the length that it gives itself.
      if (type == 1 && (length < 4 || (head.get(at + HEADER_BYTES + 3) & 0xff) != length - 4)) {
        return false;
      }
      at += HEADER_BYTES + length;
    }
    return at > 0;
  }

  @Override
  public String format() {
    return "hcidump";
  }

  @Override
  public @Nullable Packet next() throws IOException {
    if (source.atEnd()) {
      return null;
    }
    ByteBuffer header = source.read(HEADER_BYTES, ByteOrder.LITTLE_ENDIAN);
    if (!plausible(header, 0)) {
      throw source.corrupt("a record has an impossible length, direction or time");
    }
    long micros = Integer.toUnsignedLong(header.getInt(4)) * 1_000_000 + header.getInt(8);
    return new Packet(micros, 0, Packet.H4, source.packet(header.getChar(0)), false);
  }

  private static boolean plausible(ByteBuffer bytes, int at) {
    return bytes.getChar(at) > 0
        && (bytes.get(at + 2) & 0xff) <= 1
        && Integer.toUnsignedLong(bytes.getInt(at + 8)) < 1_000_000;
  }
}
