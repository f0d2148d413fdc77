package org.meshaudit.traces.internal.air;

import java.util.EnumSet;
import java.util.Set;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.file.Packet;

/**
 * The vendor event by which an Android controller says that a filter found or lost an advertiser.
 * The layout is the one that AOSP reads in {@code btm_ble_batchscan.cc}: {@code filter | state | no
 * info | address | type}, and with info {@code TX power | strength | time | data | scan response}.
 */
final class TrackingEvents {
  static final int VENDOR_EVENT = 0xff;

  private static final int TRACKING = 0x56;
  private static final int STATE_AT = 4;
  private static final int NO_INFO_AT = 5;
  private static final int ADDRESS_AT = 6;
  private static final int TYPE_AT = 12;
  private static final int STRENGTH_AT = 14;
  private static final int DATA_AT = 17;
  private static final int FOUND = 0;

  private final AdvertisementSink sink;

  TrackingEvents(AdvertisementSink sink) {
    this.sink = sink;
  }

  /** Reads the event that starts at {@code start}. Returns false if it yields no advertisement. */
  boolean read(Packet packet, int start) {
    Bytes stored = packet.data();
    if (stored.length() <= start + NO_INFO_AT
        || stored.get(start) != VENDOR_EVENT
        || stored.get(start + 2) != TRACKING
        || stored.get(start + NO_INFO_AT) != 0) {
      return false;
    }
    int declared = 2 + stored.get(start + 1);
    Bytes event = stored.slice(start, Math.min(stored.length(), start + declared));
    // The notice of a loss comes long after its data left the air, and would stretch the address.
    if (declared <= DATA_AT || (sink.followsAir() && event.get(STATE_AT) != FOUND)) {
      return false;
    }
    int responseAt = take(event, DATA_AT, false);
    if (responseAt < 0 || take(event, responseAt, true) < 0) {
      sink.shortHci(packet, event.length() < declared);
    }
    return true;
  }

  /** Takes the data whose length is at {@code at}. Returns its end, or -1 if it is not whole. */
  private int take(Bytes event, int at, boolean response) {
    if (at >= event.length() || at + 1 + event.get(at) > event.length()) {
      return -1;
    }
    int end = at + 1 + event.get(at);
    if (end > at + 1) {
      Set<Trait> traits = EnumSet.of(Trait.UNKNOWN_PARAMETERS);
      Trait.SCAN_RESPONSE.addIf(response, traits);
      Trait.addAddressType(event.get(TYPE_AT), traits);
      sink.received(Signal.reported(event.get(STRENGTH_AT)));
      sink.heard(
          Advertisement.Origin.REPORT,
          BluetoothFields.address(event, ADDRESS_AT),
          traits,
          event.slice(at + 1, end));
    }
    return end;
  }
}
