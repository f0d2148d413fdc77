package org.meshaudit.traces.internal.air;

import java.util.BitSet;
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
  private static final int ADV_DIRECT_IND = 1;
  private static final int ADV_NONCONN_IND = 2;
  private static final int SCAN_REQ = 3;
  private static final int SCAN_RSP = 4;
  private static final int CONNECT_IND = 5;
  private static final int ADV_SCAN_IND = 6;
  private static final int EXTENDED = 7;
  private static final int CRC_BYTES = 3;

  private final AdvertisementSink sink;
  private final AuxChains chains;

  /** The radios that have stored a true CRC. From them, a missing or zero one is damage. */
  private final BitSet storesCrc = new BitSet();

  LinkLayer(AdvertisementSink sink) {
    this.sink = sink;
    chains = new AuxChains(sink);
  }

  void read(Packet packet, @Nullable SnifferHeader sniffer) {
    Bytes data = packet.data();
    if (sniffer == null || data.length() < sniffer.at() + Integer.BYTES) {
      sink.shortPdu(packet);
      return;
    }
    int wrongBits = Integer.bitCount(BluetoothFields.u32(data, sniffer.at()) ^ ACCESS_ADDRESS);
    if (wrongBits > NEAR_MISS_BITS) {
      sink.summary.passOver(Unread.CONNECTION);
      return;
    }
    sink.received(sniffer.signal());
    int header = sniffer.at() + Integer.BYTES + (sniffer.coded() ? 1 : 0);
    if (wrongBits > 0 || sniffer.crc() == SnifferHeader.Crc.BAD) {
      sink.damaged();
      salvage(data, header);
      return;
    }
    int end = header + 2 + (header + 2 > data.length() ? 0 : data.get(header + 1));
    boolean unchecked = sniffer.crc() == SnifferHeader.Crc.UNCHECKED;
    int radio = packet.radio() & 0xffff;
    if (unchecked && !storesCrc.get(radio) && lacksCrc(packet, end)) {
      sink.summary.withoutCrc++;
    } else if (end + (unchecked ? CRC_BYTES : 0) > data.length()) {
      sink.shortPdu(packet);
      salvage(data, header);
      return;
    } else if (unchecked) {
      if (Crc24.of(data, header, end)
          != (BluetoothFields.u16(data, end) | data.get(end + 2) << 16)) {
        sink.damaged();
        salvage(data, header);
        return;
      }
      storesCrc.set(radio);
    }
    pdu(packet, sniffer, data.get(header), data.slice(header + 2, end));
  }

  void finish() {
    chains.finish();
  }

  /** Some sniffers leave the CRC out, and some that never see it write zeros in its place. */
  private static boolean lacksCrc(Packet packet, int end) {
    Bytes data = packet.data();
    return end == data.length()
        ? packet.linkType() == LinkTypes.LE_LL_WITH_RADIO
        : end + CRC_BYTES == data.length()
            && (BluetoothFields.u16(data, end) | data.get(end + 2)) == 0;
  }

  /** Says who seems to have sent an extended PDU that is damaged or cut. */
  private void salvage(Bytes data, int header) {
    if (sink.followsAir() && header + 2 < data.length() && (data.get(header) & 0x0f) == EXTENDED) {
      ExtendedPdu pdu = ExtendedPdu.parse(data.slice(header + 2), false);
      sink.remains(Advertisement.Origin.AIR, pdu == null ? null : pdu.address(), Bytes.EMPTY);
    }
  }

  private void pdu(Packet packet, SnifferHeader sniffer, int header, Bytes payload) {
    int type = header & 0x0f;
    boolean publicAddress = (header & 0x40) == 0;
    if (type == EXTENDED) {
      ExtendedPdu pdu = ExtendedPdu.parse(payload, publicAddress);
      if (pdu == null) {
        sink.damaged();
      } else {
        chains.read(packet, sniffer, pdu);
      }
    } else if (type == ADV_IND
        || type == ADV_DIRECT_IND
        || type == ADV_NONCONN_IND
        || type == SCAN_RSP
        || type == ADV_SCAN_IND) {
      if (payload.length() < BluetoothFields.ADDRESS_BYTES) {
        sink.damaged();
        return;
      }
      Set<Trait> traits = EnumSet.of(Trait.LEGACY);
      Trait.CONNECTABLE.addIf(type == ADV_IND || type == ADV_DIRECT_IND, traits);
      Trait.DIRECTED.addIf(type == ADV_DIRECT_IND, traits);
      Trait.SCANNABLE.addIf(type != ADV_NONCONN_IND && type != ADV_DIRECT_IND, traits);
      Trait.SCAN_RESPONSE.addIf(type == SCAN_RSP, traits);
      Trait.PUBLIC_ADDRESS.addIf(publicAddress, traits);
      sink.heard(
          Advertisement.Origin.AIR,
          BluetoothFields.address(payload, 0),
          traits,
          type == ADV_DIRECT_IND ? Bytes.EMPTY : payload.slice(BluetoothFields.ADDRESS_BYTES));
    } else if (type != SCAN_REQ && type != CONNECT_IND) {
      sink.summary.passOver(Unread.OTHER_PDU);
    } else if (payload.length() < 2 * BluetoothFields.ADDRESS_BYTES) {
      sink.damaged();
    } else {
      // The sender comes first. The advertiser that it is aimed at has done nothing.
      sink.requested(
          Advertisement.Origin.AIR,
          BluetoothFields.address(payload, 0),
          type == SCAN_REQ ? Trait.SCAN_REQUEST : Trait.CONNECT_REQUEST);
    }
  }
}
