package org.meshaudit.traces.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.meshaudit.protocol.Bytes;

/** Writes pcapng with one interface and times in microseconds. */
public final class PcapngWriter {
  private static final short OPTION_COMMENT = 1;

  private final OutputStream out;

  public PcapngWriter(OutputStream out, int linkType, String comment) throws IOException {
    this.out = out;
    byte[] text = comment.getBytes(UTF_8);
    ByteBuffer section = block(Pcapng.SECTION, 24 + text.length);
    section.putInt(Pcapng.BYTE_ORDER).putShort((short) 1).putShort((short) 0).putLong(-1);
    write(section.putShort(OPTION_COMMENT).putShort((short) text.length).put(text));
    write(block(Pcapng.INTERFACE, 8).putInt(linkType));
  }

  public void packet(long micros, Bytes packet) throws IOException {
    ByteBuffer block = block(Pcapng.ENHANCED_PACKET, 20 + packet.length());
    block.putInt(0).putInt((int) (micros >>> 32)).putInt((int) micros);
    write(block.putInt(packet.length()).putInt(packet.length()).put(packet.toArray()));
  }

  private void write(ByteBuffer block) throws IOException {
    out.write(block.array(), block.arrayOffset(), block.capacity());
  }

  /** Returns a block of zeros with both lengths in place, positioned at its body. */
  private static ByteBuffer block(int type, int bodyBytes) {
    int length = 12 + ((bodyBytes + 3) & ~3);
    ByteBuffer block = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    return block.putInt(type).putInt(length).putInt(length - 4, length);
  }
}
