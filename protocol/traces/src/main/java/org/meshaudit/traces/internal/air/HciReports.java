package org.meshaudit.traces.internal.air;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.file.Packet;

/**
 * LE Advertising Report and LE Extended Advertising Report events (Core Specification, volume 4,
 * part E, 7.7.65).
 */
final class HciReports {
  private static final int LE_META = 0x3e;
  private static final int LEGACY_REPORT = 0x02;
  private static final int DIRECTED_REPORT = 0x0b;
  private static final int DIRECTED_BYTES = 16;
  private static final int EXTENDED_REPORT = 0x0d;
  private static final int LEGACY_HEADER_BYTES = 9;
  private static final int EXTENDED_HEADER_BYTES = 24;
  private static final int SET_ID_AT = 11;
  private static final int STRENGTH_AT = 13;
  private static final int COMPLETE = 0;
  private static final int MORE_FOLLOWS = 1;

  private static final int ANONYMOUS = 0xff;
  private static final int NO_TX_POWER = 0x7f;

  /**
   * The rest of a PDU that filled an event is already in the controller. This is less than the time
   * to Android's next advertising event.
   */
  private static final long SAME_PDU_MICROS = 90_000;

  /** Above the longest offset that one PDU can give to the next, 2.46 s. */
  private static final long NEXT_PDU_MICROS = 3_000_000;

  private record Report(@Nullable String sender, Set<Trait> traits, Fragments parts) {}

  private final AdvertisementSink sink;

  /**
   * By radio and {@link #setOf}, since a controller may interleave the fragments of several sets.
   */
  private final LruMap<List<Long>, Report> pending;

  HciReports(AdvertisementSink sink) {
    this.sink = sink;
    pending = new LruMap<>(AdvertisementSink.MAX_UNFINISHED, this::abandon);
  }

  /**
   * Reads the event that starts at {@code start} of the packet. Returns false if it is no report.
   */
  boolean read(Packet packet, int start) {
    Bytes stored = packet.data();
    if (stored.length() < start + 3 || stored.get(start) != LE_META) {
      return false;
    }
    int subevent = stored.get(start + 2);
    if (subevent != LEGACY_REPORT && subevent != EXTENDED_REPORT && subevent != DIRECTED_REPORT) {
      return false;
    }
    int declared = start + 2 + stored.get(start + 1);
    Bytes event = stored.length() > declared ? stored.slice(0, declared) : stored;
    int at = event.length() < start + 4 ? -1 : start + 4;
    for (int i = 0; at >= 0 && i < event.get(start + 3); i++) {
      at =
          switch (subevent) {
            case LEGACY_REPORT -> legacy(event, at);
            case DIRECTED_REPORT -> directed(event, at);
            default -> extended(packet.radio(), event, at);
          };
    }
    if (at < 0) {
      sink.shortHci(packet, stored.length() < declared);
    }
    return true;
  }

  void finish() {
    pending.forgetAll();
  }

  /** Returns where the next report starts, or -1 if this one is not whole. */
  private int legacy(Bytes event, int at) {
    int from = at + LEGACY_HEADER_BYTES;
    if (from > event.length() || from + event.get(from - 1) > event.length()) {
      return -1;
    }
    int to = from + event.get(from - 1);
    int type = event.get(at) & 0x0f;
    Set<Trait> traits = EnumSet.of(Trait.LEGACY);
    Trait.CONNECTABLE.addIf(type <= 1, traits);
    Trait.SCANNABLE.addIf(type == 0 || type == 2 || type == 4, traits);
    Trait.DIRECTED.addIf(type == 1, traits);
    Trait.SCAN_RESPONSE.addIf(type == 4, traits);
    Trait.addAddressType(event.get(at + 1), traits);
    sink.received(to < event.length() ? Signal.reported(event.get(to)) : Signal.NONE);
    sink.heard(
        Advertisement.Origin.REPORT,
        BluetoothFields.address(event, at + 2),
        traits,
        event.slice(from, to));
    return to + 1; // The signal strength follows the data.
  }

  private int directed(Bytes event, int at) {
    if (at + DIRECTED_BYTES > event.length()) {
      return -1;
    }
    Set<Trait> traits = EnumSet.of(Trait.LEGACY, Trait.CONNECTABLE, Trait.DIRECTED);
    Trait.addAddressType(event.get(at + 1), traits);
    sink.received(Signal.reported(event.get(at + DIRECTED_BYTES - 1)));
    sink.heard(
        Advertisement.Origin.REPORT, BluetoothFields.address(event, at + 2), traits, Bytes.EMPTY);
    return at + DIRECTED_BYTES;
  }

  private int extended(int radio, Bytes event, int at) {
    if (at + SET_ID_AT >= event.length()) {
      sink.remains(Advertisement.Origin.REPORT, null, Bytes.EMPTY);
      return -1;
    }
    int type = event.get(at);
    int status = type >> 5 & 3;
    List<Long> key = List.of((long) radio, setOf(event, at));
    String sender = event.get(at + 2) == ANONYMOUS ? null : BluetoothFields.address(event, at + 3);
    sink.received(
        at + STRENGTH_AT < event.length()
            ? Signal.reported(event.get(at + STRENGTH_AT))
            : Signal.NONE);
    RecordStamp now = sink.stamp();
    Report before = pending.remove(key);
    int from = at + EXTENDED_HEADER_BYTES;
    if (from > event.length() || from + event.get(from - 1) > event.length()) {
      Bytes start = event.slice(Math.min(from, event.length()));
      sink.remains(
          Advertisement.Origin.REPORT, sender, before == null ? start : before.parts().data());
      if (status == MORE_FOLLOWS) {
        pending.put(key, new Report(sender, Set.of(), Fragments.lost(now)));
      }
      return -1;
    }
    Bytes piece = event.slice(from, from + event.get(from - 1));
    if (before != null && !continues(before.parts(), now, piece, status)) {
      abandon(before);
      before = null;
    }
    Fragments parts = before == null ? Fragments.of(now, piece) : before.parts().plus(now, piece);
    Report report = new Report(sender, traits(event, at), parts);
    if (status == MORE_FOLLOWS) {
      pending.put(key, report);
    } else if (status == COMPLETE) {
      sink.logged(
          parts
              .spoiledIfMalformed()
              .toAdvertisement(Advertisement.Origin.REPORT, sender, report.traits()));
    } else {
      abandon(report);
    }
    return from + piece.length();
  }

  /**
   * Packs the address, its type, the set id, and the bits for legacy PDUs and scan responses. A
   * record would do, but its hash is slow to set up.
   */
  private static long setOf(Bytes event, int at) {
    long address =
        ((long) BluetoothFields.u16(event, at + 7) << Integer.SIZE)
            | Integer.toUnsignedLong(BluetoothFields.u32(event, at + 3));
    int kind = (event.get(at) & 0x18) | (event.get(at + 2) & 7);
    return (address << 16) | (event.get(at + SET_ID_AT) << 8) | kind;
  }

  /** Returns false if {@code piece} is of a later advertisement, and this one's end never came. */
  private static boolean continues(Fragments parts, RecordStamp now, Bytes piece, int status) {
    boolean filledEvent = parts.lastPiece() == Advertisement.REPORT_BYTES;
    if (parts.microsTo(now) > (filledEvent ? SAME_PDU_MICROS : NEXT_PDU_MICROS)) {
      return false;
    }
    Bytes data = parts.data();
    boolean repeatsOpenHead =
        Math.min(data.length(), piece.length()) >= 4
            && data.get(0) >= data.length()
            && data.get(0) != data.get(1)
            && BluetoothFields.u32(data, 0) == BluetoothFields.u32(piece, 0);
    boolean standsAlone =
        status == COMPLETE
            && piece.length() > 0
            && piece.get(0) > 0
            && AdStructures.faultOf(piece) == null
            && AdStructures.faultOf(Bytes.concat(data, piece)) != null;
    return !repeatsOpenHead && !standsAlone;
  }

  private void abandon(Report report) {
    sink.logged(
        report
            .parts()
            .spoil()
            .toAdvertisement(Advertisement.Origin.REPORT, report.sender(), report.traits()));
  }

  private static Set<Trait> traits(Bytes event, int at) {
    int type = event.get(at);
    boolean legacy = (type & 0x10) != 0;
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    Trait.CONNECTABLE.addIf((type & 1) != 0, traits);
    Trait.SCANNABLE.addIf((type & 2) != 0, traits);
    Trait.DIRECTED.addIf((type & 4) != 0, traits);
    Trait.SCAN_RESPONSE.addIf((type & 8) != 0, traits);
    Trait.LEGACY.addIf(legacy, traits);
    Trait.addAddressType(event.get(at + 2), traits);
    Trait.TX_POWER.addIf(!legacy && event.get(at + 12) != NO_TX_POWER, traits);
    Trait.PERIODIC.addIf(!legacy && BluetoothFields.u16(event, at + 14) != 0, traits);
    return traits;
  }
}
