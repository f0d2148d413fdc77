package org.meshaudit.traces.internal.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.meshaudit.protocol.Bytes;

/** Writes an HCI log as Android does: btsnoop with the UART datalink. */
public final class BtsnoopWriter {
  private final OutputStream out;

  public BtsnoopWriter(OutputStream out) throws IOException {
    this.out = out;
    out.write(
        ByteBuffer.allocate(16)
            .put(Bytes.utf8("btsnoop\0").toArray())
            .putInt(1)
            .putInt(Btsnoop.UART)
            .array());
  }

  public void command(long micros, Bytes command) throws IOException {
    write(micros, 2, 1, command);
  }

  public void event(long micros, Bytes event) throws IOException {
    write(micros, 3, 4, event);
  }

  private void write(long micros, int flags, int uartType, Bytes packet) throws IOException {
    int length = 1 + packet.length();
    ByteBuffer record = ByteBuffer.allocate(24 + length);
    record.putInt(length).putInt(length).putInt(flags).putInt(0).putLong(micros + Btsnoop.EPOCH);
    out.write(record.put((byte) uartType).put(packet.toArray()).array());
  }
}
