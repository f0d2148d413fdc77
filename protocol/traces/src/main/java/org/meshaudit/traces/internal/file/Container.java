package org.meshaudit.traces.internal.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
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

  /** Returns how many records the logger says that it has failed to write so far. */
  default long dropped() {
    return 0;
  }

  /** Recognises the format by its content. The caller closes {@code in}. */
  static Container open(InputStream in) throws IOException {
    try {
      CaptureInput source = new CaptureInput(in);
      ByteBuffer start = source.peek(Integer.BYTES);
      int magic = start.limit() < Integer.BYTES ? 0 : start.getInt(0);
      if (magic == Btsnoop.MAGIC) {
        return new Btsnoop(source);
      }
      if (magic == Pcapng.SECTION) {
        return new Pcapng(source);
      }
      if (Pcap.knows(magic) || Pcap.knows(Integer.reverseBytes(magic))) {
        return new Pcap(source, Pcap.knows(magic) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
      }
      return withoutMagic(source);
    } catch (EOFException e) {
      throw new CaptureException("the file ends inside its header");
    }
  }

  private static Container withoutMagic(CaptureInput source) throws IOException {
    ByteBuffer head = source.peek(Packet.MAX_BYTES);
    if (head.limit() == 0 && source.atEnd()) {
      throw new CaptureException("the file is empty");
    }
    UnknownFormat unknown = new UnknownFormat(head);
    if (!unknown.isSmartRf()) {
      if (Hcidump.fits(head.order(ByteOrder.LITTLE_ENDIAN))) {
        return new Hcidump(source);
      }
      for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
        if (PacketLogger.fits(head.order(order))) {
          return new PacketLogger(source, order);
        }
      }
    }
    Container summary = unknown.mayBeBugReport() ? Btsnooz.find(source) : null;
    if (summary == null) {
      throw CaptureException.foreign(unknown.describe());
    }
    return summary;
  }
}
