package org.meshaudit.traces.internal.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * Apple's PacketLogger: records of {@code length | seconds | microseconds | type | data}, and no
 * magic number.
 */
final class PacketLogger implements Container {
  private static final int HEADER_BYTES = 13;
  private static final int COUNTED_HEADER_BYTES = 9;
  private static final int RECORDS_TO_RECOGNISE = 8;

  private final CaptureInput source;
  private final ByteOrder order;

  PacketLogger(CaptureInput source, ByteOrder order) {
    this.source = source;
    this.order = order;
  }

  /**
   * Returns whether {@code head} starts with a whole record, and all its first few are plausible.
   */
  static boolean fits(ByteBuffer head) {
    int at = 0;
    for (int i = 0; i < RECORDS_TO_RECOGNISE && at + HEADER_BYTES <= head.limit(); i++) {
      int length = head.getInt(at);
      int micros = head.getInt(at + 8);
      int type = head.get(at + 12) & 0xff;
      if (length < COUNTED_HEADER_BYTES
          || length > 0xffff
          || micros < 0
          || micros >= 1_000_000
          || (type > 0x1f && type < 0xf0)) {
        return false;
      }
      at += Integer.BYTES + length;
      if (i == 0 && at > head.limit()) {
        return false;
      }
    }
    return at > 0;
  }

  @Override
  public String format() {
    return "PacketLogger";
  }

  @Override
  public @Nullable Packet next() throws IOException {
    if (source.atEnd()) {
      return null;
    }
    ByteBuffer header = source.read(HEADER_BYTES, order);
    long length = Integer.toUnsignedLong(header.getInt(0)) - COUNTED_HEADER_BYTES;
    long micros = Integer.toUnsignedLong(header.getInt(4)) * 1_000_000 + header.getInt(8);
    int linkType =
        switch (header.get(12)) {
          case 0 -> Packet.HCI_COMMAND;
          case 1 -> Packet.HCI_EVENT;
          default -> Packet.NOTE;
        };
    return new Packet(micros, 0, linkType, source.packet(length), false);
  }
}
