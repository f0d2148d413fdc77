package org.meshaudit.traces.internal.sim;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.meshaudit.traces.internal.ExternalResources;
import org.meshaudit.traces.internal.Records;
import org.meshaudit.traces.internal.file.Packet;

/** Interleaves a recording with a real capture by time. */
final class CaptureMerger {
  private CaptureMerger() {}

  static Path merge(Path real, Path ours, long shiftMicros, Path folder)
      throws IOException, InterruptedException {
    Path merged = folder.resolve("merged");
    if (real.toString().endsWith(".pklg")) {
      return Files.write(merged, asPacketLogger(real, ours, shiftMicros));
    }
    Path shifted = folder.resolve("shifted");
    ExternalResources.run("editcap", "-t", shiftMicros / 1_000_000, ours, shifted);
    ExternalResources.run("mergecap", "-w", merged, real, shifted);
    return merged;
  }

  /** Wireshark's tools cannot write PacketLogger records into any format. */
  private static byte[] asPacketLogger(Path real, Path ours, long shiftMicros) throws IOException {
    List<Packet> all = packets(real);
    for (Packet uart : packets(ours)) {
      int kind = uart.data().get(0) == 1 ? Packet.HCI_COMMAND : Packet.HCI_EVENT;
      all.add(new Packet(uart.micros() + shiftMicros, 0, kind, uart.data().slice(1), false));
    }
    all.sort(Comparator.comparingLong(Packet::micros));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Packet packet : all) {
      int type =
          packet.linkType() == Packet.HCI_COMMAND
              ? 0
              : packet.linkType() == Packet.HCI_EVENT ? 1 : 0xfc;
      ByteBuffer header = ByteBuffer.allocate(13).putInt(9 + packet.data().length());
      header
          .putInt((int) (packet.micros() / 1_000_000))
          .putInt((int) (packet.micros() % 1_000_000));
      out.write(header.put((byte) type).array());
      out.write(packet.data().toArray());
    }
    return out.toByteArray();
  }

  private static List<Packet> packets(Path file) throws IOException {
    return Records.of(ExternalResources.bytes(file)).all;
  }
}
