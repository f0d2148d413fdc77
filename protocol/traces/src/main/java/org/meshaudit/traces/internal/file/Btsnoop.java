package org.meshaudit.traces.internal.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** The snoop logs of Android (datalinks 1001 and 1002) and of btmon (2001). */
final class Btsnoop implements Container {
  /** The first half of "btsnoop\0". */
  static final int MAGIC = 0x6274736e;

  /** The format's time stamp for 1970, in microseconds. */
  static final long EPOCH = 0x00dcddb30f2f8000L;

  static final int UART = 1002;
  private static final int BARE = 1001;
  private static final int MONITOR = 2001;

  private final CaptureInput source;
  private final int datalink;
  private long dropped;

  Btsnoop(CaptureInput source) throws IOException {
    this.source = source;
    ByteBuffer header = source.read(16, ByteOrder.BIG_ENDIAN);
    if (header.getInt(4) != 0x6f6f7000 || header.getInt(8) != 1) {
      throw new CaptureException(
          "unknown format: it starts like btsnoop, but is not btsnoop version 1");
    }
    datalink = header.getInt(12);
    if (datalink != UART && datalink != BARE && datalink != MONITOR) {
      throw CaptureException.foreign(
          "unknown btsnoop datalink " + datalink + ". Those read are 1001, 1002 and 2001");
    }
  }

  @Override
  public String format() {
    return "btsnoop";
  }

  @Override
  public @Nullable Packet next() throws IOException {
    if (source.atEnd()) {
      return null;
    }
    ByteBuffer header = source.read(24, ByteOrder.BIG_ENDIAN);
    int seen = header.getInt(0);
    int stored = header.getInt(4);
    int flags = header.getInt(8);
    dropped = Math.max(dropped, Integer.toUnsignedLong(header.getInt(12)));
    long micros = header.getLong(16) - EPOCH;
    int radio = datalink == MONITOR ? flags >>> 16 : 0;
    return new Packet(micros, radio, linkType(flags), source.packet(stored), stored < seen);
  }

  @Override
  public long dropped() {
    return dropped;
  }

  private int linkType(int flags) {
    return switch (datalink) {
      case UART -> Packet.H4;
      case MONITOR -> Packet.ofMonitorOpcode(flags & 0xffff);
      // Bit 1 marks a command or event and bit 0 the direction, which gives the monitor's codes.
      default -> Packet.ofMonitorOpcode(flags & 3);
    };
  }
}
