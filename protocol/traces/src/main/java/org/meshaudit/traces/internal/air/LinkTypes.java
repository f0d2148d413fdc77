package org.meshaudit.traces.internal.air;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.file.Packet;

/** Strips the header of each link type, and hands the packet to the layer below. */
final class LinkTypes {
  private static final int USER0 = 147;
  private static final int OLD_NORDIC = 157;
  private static final int H4 = Packet.H4;
  private static final int PPI = 192;
  private static final int H4_WITH_DIRECTION = 201;
  private static final int LE_LL = 251;
  private static final int LINUX_MONITOR = 254;
  static final int LE_LL_WITH_RADIO = 256;
  private static final int NORDIC = 272;
  private static final int VENDOR_GROUP = 0xfc;
  private static final int LE_META = 0x3e;

  /** The first and second versions of LE Periodic Advertising Report. */
  private static final Set<Integer> PERIODIC_REPORTS = Set.of(0x0f, 0x25);

  static final List<Integer> KNOWN =
      List.of(
          OLD_NORDIC, H4, PPI, H4_WITH_DIRECTION, LE_LL, LINUX_MONITOR, LE_LL_WITH_RADIO, NORDIC);

  private static final Map<Integer, String> OTHERS =
      Map.of(
          0,
          "loopback",
          1,
          "Ethernet",
          101,
          "raw IP",
          105,
          "802.11",
          113,
          "Linux cooked",
          127,
          "802.11 radiotap",
          195,
          "802.15.4",
          220,
          "USB",
          249,
          "USBPcap",
          255,
          "Bluetooth BR/EDR baseband");

  private final AdvertisementSink sink;
  private final HciReports reports;
  private final HciCommands commands;
  private final TrackingEvents tracking;
  private final LinkLayer air;

  LinkTypes(AdvertisementSink sink) {
    this.sink = sink;
    reports = new HciReports(sink);
    commands = new HciCommands(sink);
    tracking = new TrackingEvents(sink);
    air = new LinkLayer(sink);
  }

  static String name(int linkType) {
    String name = OTHERS.get(linkType);
    return Integer.toUnsignedString(linkType) + (name == null ? "" : " (" + name + ")");
  }

  void read(Packet packet) {
    if (packet.linkType() == PPI) {
      ppi(packet);
    } else if (packet.linkType() < 0) {
      hci(packet, packet.linkType(), 0);
    } else {
      read(packet, packet.linkType(), 0);
    }
  }

  /** Counts the advertisements that the capture left unfinished. */
  void finish() {
    reports.finish();
    commands.finish();
    air.finish();
  }

  private void read(Packet packet, int linkType, int at) {
    Bytes data = packet.data();
    switch (linkType) {
      case H4 -> uart(packet, at);
      case H4_WITH_DIRECTION -> uart(packet, at + 4);
      case LINUX_MONITOR -> monitor(packet, at);
      case LE_LL -> air.read(packet, SnifferHeader.bare(at));
      case LE_LL_WITH_RADIO -> air.read(packet, SnifferHeader.withRadioHeader(data, at));
      case NORDIC, OLD_NORDIC -> air.read(packet, SnifferHeader.nordic(data, at));
      default -> {
        sink.summary.skip(linkType);
        return;
      }
    }
    sink.summary.understood++;
  }

  /** PPI names the link type inside it. Ubertooth gives the first user type for the link layer. */
  private void ppi(Packet packet) {
    Bytes data = packet.data();
    if (data.length() < 8 || BluetoothFields.u16(data, 2) < 8) {
      sink.shortPdu(packet);
      return;
    }
    int inner = BluetoothFields.u32(data, 4);
    read(packet, inner == USER0 ? LE_LL : inner, BluetoothFields.u16(data, 2));
  }

  private void monitor(Packet packet, int at) {
    Bytes data = packet.data();
    if (data.length() >= at + 4) {
      int adapter = data.get(at) << 8 | data.get(at + 1);
      int kind = Packet.ofMonitorOpcode(data.get(at + 2) << 8 | data.get(at + 3));
      hci(
          new Packet(packet.micros(), packet.radio() ^ adapter << 16, kind, data, packet.cut()),
          kind,
          at + 4);
    } else {
      sink.shortHci(packet, true);
    }
  }

  private void uart(Packet packet, int at) {
    int type = at < packet.data().length() ? packet.data().get(at) : 0;
    hci(
        packet,
        type == 1 ? Packet.HCI_COMMAND : type == 4 ? Packet.HCI_EVENT : Packet.NOTE,
        at + 1);
  }

  /** Packets are read in place, which saves a copy of each. */
  private void hci(Packet packet, int kind, int at) {
    boolean read =
        kind == Packet.HCI_COMMAND
            ? commands.read(packet, at)
            : kind == Packet.HCI_EVENT
                && (commands.readEvent(packet, at)
                    || reports.read(packet, at)
                    || tracking.read(packet, at));
    if (!read) {
      sink.summary.passOver(unread(packet.data(), kind, at));
    }
  }

  private static Unread unread(Bytes data, int kind, int at) {
    if (data.length() < at + 3 || kind == Packet.NOTE) {
      return Unread.OTHER_HCI;
    } else if (kind == Packet.HCI_COMMAND) {
      return data.get(at + 1) >= VENDOR_GROUP ? Unread.VENDOR_COMMAND : Unread.OTHER_HCI;
    } else if (data.get(at) == LE_META && PERIODIC_REPORTS.contains(data.get(at + 2))) {
      return Unread.PERIODIC_REPORT;
    }
    return data.get(at) == TrackingEvents.VENDOR_EVENT ? Unread.VENDOR_EVENT : Unread.OTHER_HCI;
  }
}
