package org.meshaudit.traces.internal.air;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.file.Packet;

/** Packets on the advertising channels (Core Specification, volume 6, part B, 2.3). */
final class LinkLayer {
  private static final int ACCESS_ADDRESS = 0x8e89bed6;

  /** A connection's random access address comes this close once in 780,000 connections. */
  private static final int NEAR_MISS_BITS = 3;

  private static final int ADV_IND = 0;
  private static final int ADV_NONCONN_IND = 2;
  private static final int SCAN_RSP = 4;
  private static final int ADV_SCAN_IND = 6;
  private static final int EXTENDED = 7;
  private static final int CRC_BYTES = 3;

  private final AdvertisementSink sink;
  private final AuxChains chains;

  LinkLayer(AdvertisementSink sink) {
    this.sink = sink;
    chains = new AuxChains(sink);
  }

  void read(Packet packet, @Nullable SnifferHeader reception) {
    Bytes data = packet.data();
    if (reception == null || data.length() < reception.at() + Integer.BYTES) {
      sink.shortPdu(packet);
      return;
    }
    int wrongBits = Integer.bitCount(BluetoothFields.u32(data, reception.at()) ^ ACCESS_ADDRESS);
    if (wrongBits > NEAR_MISS_BITS) {
      return;
    }
    if (wrongBits > 0 || reception.crc() == SnifferHeader.Crc.BAD) {
      sink.damaged();
      return;
    }
    int header = reception.at() + Integer.BYTES + (reception.coded() ? 1 : 0);
    boolean unchecked = reception.crc() == SnifferHeader.Crc.UNCHECKED;
    int end = header + 2 + (header + 2 > data.length() ? 0 : data.get(header + 1));
    if (end + (unchecked ? CRC_BYTES : 0) > data.length()) {
      sink.shortPdu(packet);
    } else if (unchecked
        && Crc24.of(data, header, end)
            != (BluetoothFields.u16(data, end) | data.get(end + 2) << 16)) {
      sink.damaged();
    } else {
      pdu(packet, reception, data.get(header), data.slice(header + 2, end));
    }
  }

  void finish() {
    chains.finish();
  }

  private void pdu(Packet packet, SnifferHeader reception, int header, Bytes payload) {
    int type = header & 0x0f;
    boolean publicAddress = (header & 0x40) == 0;
    if (type == EXTENDED) {
      ExtendedPdu pdu = ExtendedPdu.parse(payload, publicAddress);
      if (pdu == null) {
        sink.damaged();
      } else {
        chains.read(packet, reception, pdu);
      }
    } else if (type == ADV_IND
        || type == ADV_NONCONN_IND
        || type == SCAN_RSP
        || type == ADV_SCAN_IND) {
      if (payload.length() < BluetoothFields.ADDRESS_BYTES) {
        sink.damaged();
        return;
      }
      Set<Trait> traits = EnumSet.of(Trait.LEGACY);
      Trait.CONNECTABLE.addIf(type == ADV_IND, traits);
      Trait.SCANNABLE.addIf(type != ADV_NONCONN_IND, traits);
      Trait.SCAN_RESPONSE.addIf(type == SCAN_RSP, traits);
      Trait.PUBLIC_ADDRESS.addIf(publicAddress, traits);
      sink.advertisement(
          packet,
          Advertisement.Origin.AIR,
          BluetoothFields.address(payload, 0),
          traits,
          payload.slice(BluetoothFields.ADDRESS_BYTES));
    }
  }
}
