package org.meshaudit.traces.internal.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;

/** pcapng: any number of sections, each with its own byte order and interfaces. */
final class Pcapng implements Container {
  static final int SECTION = 0x0a0d0d0a;
  static final int BYTE_ORDER = 0x1a2b3c4d;
  static final int INTERFACE = 1;
  static final int ENHANCED_PACKET = 6;
  private static final int OBSOLETE_PACKET = 2;
  private static final int SIMPLE_PACKET = 3;
  private static final int OPTION_RESOLUTION = 9;
  private static final int OPTION_OFFSET = 14;
  private static final int MAX_INTERFACES = 65_536;

  /** Journal entries and custom blocks, to which Wireshark gives frame numbers. */
  private static final Set<Integer> NUMBERED = Set.of(9, 0xbad, 0x40000bad);

  private record Interface(int radio, int linkType, long snapLength, int resolution, long offset) {
    long micros(long ticks) {
      int exponent = resolution & 0x7f;
      long micros;
      if (resolution == 6) {
        micros = ticks;
      } else if (resolution == 9) {
        micros = Long.divideUnsigned(ticks, 1000);
      } else {
        double unsigned = (double) (ticks >>> 1) * 2 + (ticks & 1);
        micros = Math.round(unsigned * 1e6 / Math.pow(resolution < 0 ? 2 : 10, exponent));
      }
      return micros + offset * 1_000_000;
    }
  }

  private final CaptureInput source;
  private final List<Interface> interfaces = new ArrayList<>();
  private final Set<Integer> linkTypes = new LinkedHashSet<>();
  private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
  private int radios;
  private long lastMicros;

  Pcapng(CaptureInput source) throws IOException {
    this.source = source;
    block();
  }

  @Override
  public String format() {
    return "pcapng";
  }

  @Override
  public List<Integer> declaredLinkTypes() {
    return List.copyOf(linkTypes);
  }

  @Override
  public @Nullable Packet next() throws IOException {
    while (!source.atEnd()) {
      Packet packet = block();
      if (packet != null) {
        return packet;
      }
    }
    return null;
  }

  private @Nullable Packet block() throws IOException {
    long start = source.position();
    ByteBuffer header = source.read(8, order);
    int type = header.getInt(0);
    int length = header.getInt(4);
    if (type == SECTION && section()) {
      length = Integer.reverseBytes(length);
    }
    if (length < 12) {
      throw source.corrupt("a block claims " + Integer.toUnsignedString(length) + " bytes");
    }
    // Some writers leave the padding out of the length, and Wireshark reads their files.
    long end = start + ((length + 3L) & ~3L) - Integer.BYTES;
    long room = end - source.position();
    Packet packet = null;
    switch (type) {
      case INTERFACE -> describeInterface(room);
      case ENHANCED_PACKET, OBSOLETE_PACKET -> packet = timedPacket(type, room);
      case SIMPLE_PACKET -> packet = simplePacket(room);
      default ->
          packet =
              NUMBERED.contains(type)
                  ? new Packet(lastMicros, 0, Packet.NOTE, Bytes.EMPTY, false)
                  : null;
    }
    require(source.position() <= end, "a block is shorter than its content");
    source.skip(end - source.position());
    int again = source.read(Integer.BYTES, order).getInt(0);
    require((again + 3L) / 4 == (length + 3L) / 4, "the two lengths of a block differ");
    return packet;
  }

  /** Starts a section, and returns whether the byte order changed. */
  private boolean section() throws IOException {
    int mark = source.read(Integer.BYTES, order).getInt(0);
    boolean swap = mark != BYTE_ORDER;
    if (swap) {
      require(Integer.reverseBytes(mark) == BYTE_ORDER, "a section has no byte-order mark");
      order = order.equals(ByteOrder.BIG_ENDIAN) ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }
    int major = source.read(Short.BYTES, order).getChar(0);
    if (major != 1) {
      throw new CaptureException("unknown format: pcapng version " + major + ". Version 1 is read");
    }
    interfaces.clear();
    return swap;
  }

  private void describeInterface(long room) throws IOException {
    require(room >= 8 && room <= Packet.MAX_BYTES, "an interface block has an impossible length");
    require(interfaces.size() < MAX_INTERFACES, "a section has over 65536 interfaces");
    ByteBuffer body = source.read((int) room, order);
    int resolution = 6;
    long offset = 0;
    for (int at = 8; at + 4 <= room; ) {
      int code = body.getChar(at);
      int length = body.getChar(at + 2);
      if (code == 0 || at + 4 + length > room) {
        break;
      }
      if (code == OPTION_RESOLUTION && length == 1) {
        resolution = body.get(at + 4);
      } else if (code == OPTION_OFFSET && length == Long.BYTES) {
        offset = body.getLong(at + 4);
      }
      at += 4 + ((length + 3) & ~3);
    }
    int linkType = body.getChar(0);
    linkTypes.add(linkType);
    interfaces.add(
        new Interface(
            radios++, linkType, Integer.toUnsignedLong(body.getInt(4)), resolution, offset));
  }

  private Packet timedPacket(int type, long room) throws IOException {
    ByteBuffer header = source.read(20, order);
    Interface from = lookUp(type == ENHANCED_PACKET ? header.getInt(0) : header.getChar(0));
    lastMicros =
        from.micros((long) header.getInt(4) << 32 | Integer.toUnsignedLong(header.getInt(8)));
    int stored = header.getInt(12);
    int seen = header.getInt(16);
    require(stored <= room - 20, "a packet is longer than its block");
    return new Packet(
        lastMicros, from.radio(), from.linkType(), source.packet(stored), stored < seen);
  }

  /** A simple packet has no time of its own, and gets that of the packet before it. */
  private Packet simplePacket(long room) throws IOException {
    Interface from = lookUp(0);
    long seen = Integer.toUnsignedLong(source.read(Integer.BYTES, order).getInt(0));
    long stored =
        Math.min(Math.min(seen, room - 4), from.snapLength() == 0 ? seen : from.snapLength());
    return new Packet(
        lastMicros, from.radio(), from.linkType(), source.packet(stored), stored < seen);
  }

  private Interface lookUp(int id) throws CaptureException {
    require(
        id >= 0 && id < interfaces.size(), "a packet names an interface that was not described");
    return interfaces.get(id);
  }

  private void require(boolean holds, String otherwise) throws CaptureException {
    if (!holds) {
      throw source.corrupt(otherwise);
    }
  }
}
