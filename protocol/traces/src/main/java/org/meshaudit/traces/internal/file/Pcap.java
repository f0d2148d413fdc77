package org.meshaudit.traces.internal.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Classic pcap, in either byte order and either time resolution. */
final class Pcap implements Container {
  private static final int MICROSECONDS = 0xa1b2c3d4;
  private static final int NANOSECONDS = 0xa1b23c4d;

  /** The "modified" pcap of old Linux tools, with 8 more bytes in each record header. */
  private static final int MODIFIED = 0xa1b2cd34;

  private final CaptureInput source;
  private final ByteOrder order;
  private final int magic;
  private final int linkType;

  Pcap(CaptureInput source, ByteOrder order) throws IOException {
    this.source = source;
    this.order = order;
    ByteBuffer header = source.read(24, order);
    magic = header.getInt(0);
    linkType = header.getInt(20) & 0xffff;
  }

  static boolean knows(int magic) {
    return magic == MICROSECONDS || magic == NANOSECONDS || magic == MODIFIED;
  }

  @Override
  public String format() {
    return "pcap";
  }

  @Override
  public List<Integer> declaredLinkTypes() {
    return List.of(linkType);
  }

  @Override
  public @Nullable Packet next() throws IOException {
    if (source.atEnd()) {
      return null;
    }
    ByteBuffer header = source.read(magic == MODIFIED ? 24 : 16, order);
    long fraction = Integer.toUnsignedLong(header.getInt(4));
    long micros =
        Integer.toUnsignedLong(header.getInt(0)) * 1_000_000
            + (magic == NANOSECONDS ? fraction / 1000 : fraction);
    int stored = header.getInt(8);
    int seen = header.getInt(12);
    return new Packet(micros, 0, linkType, source.packet(stored), stored < seen);
  }
}
