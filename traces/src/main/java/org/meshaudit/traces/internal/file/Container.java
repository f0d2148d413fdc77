package org.meshaudit.traces.internal.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** The records of one capture file, in file order. */
public interface Container {
  String format();

  /** Returns the link types that the file has named so far, if its format names any. */
  default List<Integer> declaredLinkTypes() {
    return List.of();
  }

  /** Returns null at the end. Throws {@link EOFException} if the file ends inside a record. */
  @Nullable Packet next() throws IOException;

  /** Recognises the format by its content, gzipped or not. The caller closes {@code in}. */
  static Container open(InputStream in) throws IOException {
    try {
      CaptureInput source = new CaptureInput(gunzipIfNeeded(in));
      ByteBuffer head = source.peek(Packet.MAX_BYTES);
      int magic = head.limit() < Integer.BYTES ? 0 : head.getInt(0);
      if (magic == Btsnoop.MAGIC) {
        return new Btsnoop(source);
      }
      if (magic == Pcapng.SECTION) {
        return new Pcapng(source);
      }
      if (Pcap.knows(magic) || Pcap.knows(Integer.reverseBytes(magic))) {
        return new Pcap(source, Pcap.knows(magic) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
      }
      for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
        if (PacketLogger.fits(head.order(order))) {
          return new PacketLogger(source, order);
        }
      }
      throw new CaptureException(UnknownFormat.describe(head));
    } catch (EOFException e) {
      throw new CaptureException("the file ends inside its header");
    }
  }

  private static InputStream gunzipIfNeeded(InputStream in) throws IOException {
    PushbackInputStream again =
        new PushbackInputStream(in, 2) {
          // GZIPInputStream looks for a further member only if this is positive, and a pipe may
          // answer 0 or throw.
          @Override
          public int available() {
            return 1;
          }
        };
    byte[] magic = again.readNBytes(2);
    again.unread(magic);
    boolean gzip = Arrays.equals(magic, new byte[] {0x1f, (byte) 0x8b});
    return gzip ? new GZIPInputStream(again, 1 << 16) : again;
  }
}
