package org.meshaudit.traces.internal.air;

import java.util.EnumSet;
import java.util.Set;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.file.Packet;

/**
 * LE Advertising Report and LE Extended Advertising Report events (Core Specification, volume 4,
 * part E, 7.7.65).
 */
final class HciReports {
  private static final int LE_META = 0x3e;
  private static final int LEGACY_REPORT = 0x02;
  private static final int EXTENDED_REPORT = 0x0d;
  private static final int LEGACY_HEADER_BYTES = 9;
  private static final int EXTENDED_HEADER_BYTES = 24;
  private static final int SET_ID_AT = 11;
  private static final int COMPLETE = 0;
  private static final int MORE_FOLLOWS = 1;
  private static final int PUBLIC = 0;
  private static final int ANONYMOUS = 0xff;
  private static final int NO_TX_POWER = 0x7f;

  /** A controller may interleave the fragments of different advertising sets. */
  private record Key(int radio, int addressType, String address, int setId, boolean scanResponse) {}

  private final AdvertisementSink sink;
  private final LruMap<Key, Fragments> pending;

  HciReports(AdvertisementSink sink) {
    this.sink = sink;
    pending = new LruMap<>(sink::incomplete);
  }

  void read(Packet packet, Bytes stored) {
    if (stored.length() < 3 || stored.get(0) != LE_META) {
      return;
    }
    int subevent = stored.get(2);
    if (subevent != LEGACY_REPORT && subevent != EXTENDED_REPORT) {
      return;
    }
    int declared = 2 + stored.get(1);
    Bytes event = stored.length() > declared ? stored.slice(0, declared) : stored;
    int at = event.length() < 4 ? -1 : 4;
    for (int i = 0; at >= 0 && i < event.get(3); i++) {
      at = subevent == LEGACY_REPORT ? legacy(packet, event, at) : extended(packet, event, at);
    }
    if (at < 0) {
      sink.shortHci(packet, stored.length() < declared);
    }
  }

  void finish() {
    pending.forgetAll();
  }

  /** Returns where the next report starts, or -1 if this one is not whole. */
  private int legacy(Packet packet, Bytes event, int at) {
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
    Trait.PUBLIC_ADDRESS.addIf(event.get(at + 1) == PUBLIC, traits);
    sink.advertisement(
        packet,
        Advertisement.Origin.REPORT,
        BluetoothFields.address(event, at + 2),
        traits,
        event.slice(from, to));
    return to + 1; // The signal strength follows the data.
  }

  private int extended(Packet packet, Bytes event, int at) {
    if (at + SET_ID_AT >= event.length()) {
      return -1;
    }
    int type = event.get(at);
    int status = type >> 5 & 3;
    boolean legacy = (type & 0x10) != 0;
    Key key =
        new Key(
            packet.radio(),
            event.get(at + 2),
            BluetoothFields.address(event, at + 3),
            legacy ? -1 : event.get(at + SET_ID_AT),
            (type & 8) != 0);
    Fragments before = pending.remove(key);
    int from = at + EXTENDED_HEADER_BYTES;
    if (from > event.length() || from + event.get(from - 1) > event.length()) {
      if (status == MORE_FOLLOWS) {
        pending.put(key, Fragments.lost(packet.micros()));
      }
      return -1;
    }
    Bytes piece = event.slice(from, from + event.get(from - 1));
    if (before != null && before.abandonedFor(piece, packet.micros())) {
      sink.incomplete();
      before = null;
    }
    Fragments joined = (before == null ? Fragments.NONE : before).plus(piece, packet.micros());
    if (status == MORE_FOLLOWS) {
      pending.put(key, joined);
    } else if (status != COMPLETE || joined.spoiled()) {
      sink.incomplete();
    } else {
      String address = key.addressType() == ANONYMOUS ? null : key.address();
      sink.advertisement(
          packet, Advertisement.Origin.REPORT, address, traits(event, at), joined.data());
    }
    return from + piece.length();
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
    Trait.PUBLIC_ADDRESS.addIf(event.get(at + 2) == PUBLIC, traits);
    Trait.TX_POWER.addIf(!legacy && event.get(at + 12) != NO_TX_POWER, traits);
    Trait.PERIODIC.addIf(!legacy && BluetoothFields.u16(event, at + 14) != 0, traits);
    return traits;
  }
}
