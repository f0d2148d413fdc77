package org.meshaudit.traces.internal.air;

import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.file.Packet;

/** Where the decoders put what they find in the current record. */
final class AdvertisementSink {
  /** The most advertisements of one kind that may be unfinished at once. */
  static final int MAX_UNFINISHED = 4096;

  /** btmon stamps a record up to a millisecond before the one ahead of it. */
  private static final long DISORDER_MICROS = 250_000;

  private static final int RADIO_SLOTS = 64;

  private final Capture.View view;
  private final Consumer<Advertisement> consumer;

  // The interfaces of one file are written in turns, so each is compared with itself.
  private final int[] radios = new int[RADIO_SLOTS];
  private final long[] latest = new long[RADIO_SLOTS];
  private long usedSlots;
  private long micros = Long.MIN_VALUE;
  private int clock;
  private int radio;
  private Signal signal = Signal.NONE;

  CaptureSummary summary = new CaptureSummary("", "");

  AdvertisementSink(Capture.View view, Consumer<Advertisement> consumer) {
    this.view = view;
    this.consumer = consumer;
  }

  boolean followsAir() {
    return view == Capture.View.ON_AIR;
  }

  /** Moves on to the next record. */
  void start(Packet packet) {
    summary.records++;
    signal = Signal.NONE;
    if (packet.linkType() == Packet.NOTE) {
      return;
    }
    int slot = packet.radio() & (RADIO_SLOTS - 1);
    boolean known = (usedSlots >> slot & 1) != 0 && radios[slot] == packet.radio();
    long before = known ? latest[slot] : micros;
    micros = packet.micros();
    radio = packet.radio();
    if (before > micros && before - micros > DISORDER_MICROS) {
      // A new interface may be on a clock of its own, which is no fault.
      if (known) {
        summary.clockWentBack(before - micros);
      }
      clock++;
      usedSlots = 0;
    }
    usedSlots |= 1L << slot;
    radios[slot] = packet.radio();
    latest[slot] = micros;
  }

  RecordStamp stamp() {
    return new RecordStamp(summary.file(), summary.records, micros, clock, radio, signal);
  }

  /** Says how the packet or report that is being read was received. */
  void received(Signal how) {
    signal = how;
  }

  /** Takes a scan or connection request, which has no data and is not listed. */
  void requested(Advertisement.Origin origin, String sender, Trait request) {
    aired(Fragments.of(stamp(), Bytes.EMPTY).toAdvertisement(origin, sender, Set.of(request)));
  }

  /** Takes data that came whole in the current record. */
  void heard(Advertisement.Origin origin, @Nullable String sender, Set<Trait> traits, Bytes data) {
    logged(Fragments.of(stamp(), data).toAdvertisement(origin, sender, traits));
  }

  /** Takes what the records hold. A host's data is on the air only once {@link #aired}. */
  void logged(Advertisement advertisement) {
    boolean damaged = advertisement.evidence() == Advertisement.Evidence.DAMAGED;
    boolean listed = !damaged && advertisement.data().length() > 0;
    if (listed) {
      summary.advertisements++;
      summary.faulty += AdStructures.faultOf(advertisement.data()) == null ? 0 : 1;
    } else if (damaged) {
      summary.incomplete++;
    }
    if (followsAir() ? advertisement.origin() != Advertisement.Origin.HOST : listed) {
      consumer.accept(advertisement);
    }
  }

  /** Takes what follows from the records, and is not listed. */
  void aired(Advertisement advertisement) {
    if (followsAir()) {
      consumer.accept(advertisement);
    }
  }

  /** Takes the remains of an advertisement whose record is counted as damaged or cut. */
  void remains(Advertisement.Origin origin, @Nullable String sender, Bytes start) {
    aired(Fragments.of(stamp(), start).spoil().toAdvertisement(origin, sender, Set.of()));
  }

  void damaged() {
    summary.damaged++;
  }

  /** Counts a link-layer packet that ends before its own length says. */
  void shortPdu(Packet packet) {
    if (packet.cut()) {
      summary.cut++;
    } else {
      damaged();
    }
  }

  /**
   * Counts an HCI packet that ends before its own length says. Some converters do not mark the cut.
   */
  void shortHci(Packet packet, boolean shorterThanDeclared) {
    if (packet.cut() || shorterThanDeclared) {
      summary.cutHci++;
    } else {
      damaged();
    }
  }
}
