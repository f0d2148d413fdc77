package org.meshaudit.traces.internal.air;

import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.file.Packet;

/** Where the decoders put what they find in the current record. */
final class AdvertisementSink {
  final CaptureSummary reading;
  private final Consumer<Advertisement> consumer;

  AdvertisementSink(CaptureSummary reading, Consumer<Advertisement> consumer) {
    this.reading = reading;
    this.consumer = consumer;
  }

  void advertisement(
      Packet last,
      Advertisement.Origin origin,
      @Nullable String sender,
      Set<Trait> traits,
      Bytes data) {
    if (data.length() > 0) {
      reading.advertisements++;
      reading.faulty += AdStructures.faultOf(data) == null ? 0 : 1;
      consumer.accept(
          new Advertisement(reading.records, last.micros(), origin, sender, traits, data));
    }
  }

  void incomplete() {
    reading.incomplete++;
  }

  void damaged() {
    reading.damaged++;
  }

  /** Counts a link-layer packet that ends before its own length says. */
  void shortPdu(Packet packet) {
    if (packet.cut()) {
      reading.cut++;
    } else {
      damaged();
    }
  }

  /**
   * Counts an HCI packet that ends before its own length says. Some converters do not mark the cut.
   */
  void shortHci(Packet packet, boolean shorterThanDeclared) {
    if (packet.cut() || shorterThanDeclared) {
      reading.cutHci++;
    } else {
      damaged();
    }
  }
}
