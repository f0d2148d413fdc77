package org.meshaudit.traces.internal;

import static org.meshaudit.traces.internal.Packets.join;
import static org.meshaudit.traces.internal.Packets.le;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.file.Container;
import org.meshaudit.traces.internal.file.Packet;

/** The records of a capture with one link type, to be built up or damaged and written as pcap. */
public final class Records {
  public final List<Packet> all = new ArrayList<>();
  private final int linkType;

  public Records(int linkType) {
    this.linkType = linkType;
  }

  public static Records of(Bytes file) {
    List<Packet> packets = new ArrayList<>();
    try {
      Container container = Container.open(new ByteArrayInputStream(file.toArray()));
      for (Packet packet = container.next(); packet != null; packet = container.next()) {
        packets.add(packet);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Records records = new Records(packets.get(0).linkType());
    records.all.addAll(packets);
    return records;
  }

  public Records add(long micros, Bytes data) {
    all.add(new Packet(micros, 0, linkType, data, false));
    return this;
  }

  /** Keeps the records whose index passes the test. */
  public Records keep(IntPredicate test) {
    Records kept = new Records(linkType);
    IntStream.range(0, all.size()).filter(test).forEach(i -> kept.all.add(all.get(i)));
    return kept;
  }

  /** Sets the clock by {@code micros} just before the record of this index. */
  public Records stepClock(int index, long micros) {
    Records stepped = new Records(linkType);
    for (int i = 0; i < all.size(); i++) {
      stepped.add(all.get(i).micros() + (i < index ? 0 : micros), all.get(i).data());
    }
    return stepped;
  }

  public Bytes pcap() {
    return pcap(Integer.MAX_VALUE);
  }

  public Bytes pcap(int snapshotLength) {
    List<Bytes> parts = new ArrayList<>(List.of(Packets.pcap(linkType)));
    for (Packet packet : all) {
      int length = packet.data().length();
      int stored = Math.min(length, snapshotLength);
      parts.add(join(le(packet.micros() / 1_000_000, 4), le(packet.micros() % 1_000_000, 4)));
      parts.add(join(le(stored, 4), le(length, 4), packet.data().slice(0, stored)));
    }
    return join(parts.toArray(Bytes[]::new));
  }
}
