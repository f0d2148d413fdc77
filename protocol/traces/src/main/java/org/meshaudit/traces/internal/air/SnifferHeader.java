package org.meshaudit.traces.internal.air;

import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;

/**
 * What a sniffer's own header says about the link-layer packet that follows it.
 *
 * @param at where the access address starts
 * @param channel the channel index from 0 to 39, or {@link #UNKNOWN}
 * @param coded whether the Coded PHY put one more byte after the access address
 * @param auxType which auxiliary PDU the sniffer expected, or {@link #UNKNOWN}
 * @param radioMicros the 32-bit clock of the radio itself, or 0. A record's time may be the host's
 * @param dbm the signal strength, or {@link Signal#UNKNOWN}
 */
record SnifferHeader(
    int at, int channel, boolean coded, Crc crc, int auxType, int radioMicros, int dbm) {
  static final int UNKNOWN = -1;
  static final int AUX_CHAIN_IND = 1;
  static final int AUX_SCAN_RSP = 3;

  private static final int FIRST_PRIMARY = 37;
  private static final int LAST_CHANNEL = 39;
  private static final int PHY_CODED = 2;

  /** The sniffer's word on the CRC. Some that check it do not store it, so their word stands. */
  enum Crc {
    GOOD,
    BAD,
    UNCHECKED
  }

  /** A packet with no header: link type 251. */
  static SnifferHeader bare(int at) {
    return new SnifferHeader(at, UNKNOWN, false, Crc.UNCHECKED, UNKNOWN, 0, Signal.UNKNOWN);
  }

  /** The 10-byte header of link type 256. Returns null if the record is shorter. */
  static @Nullable SnifferHeader withRadioHeader(Bytes data, int at) {
    if (data.length() < at + 10) {
      return null;
    }
    int flags = BluetoothFields.u16(data, at + 8);
    Crc crc = (flags & 0x0400) == 0 ? Crc.UNCHECKED : (flags & 0x0800) == 0 ? Crc.BAD : Crc.GOOD;
    boolean auxiliary = (flags >> 7 & 7) == 1;
    return new SnifferHeader(
        at + 10,
        channelIndex(data.get(at)),
        flags >> 14 == PHY_CODED,
        crc,
        auxiliary ? flags >> 12 & 3 : UNKNOWN,
        0,
        (flags & 0x0002) == 0 ? Signal.UNKNOWN : (byte) data.get(at + 1));
  }

  /**
   * The 17-byte header of Nordic's sniffers. Flags and channel are in the same place in all its
   * versions, so the first byte, a board id or half of the oldest version's mark, does not matter.
   */
  static @Nullable SnifferHeader nordic(Bytes data, int at) {
    if (data.length() < at + 17) {
      return null;
    }
    int flags = data.get(at + 8);
    int channel = data.get(at + 9);
    boolean namesAuxType =
        data.get(at + 3) >= 3 && data.get(at + 7) == 10 && channel < FIRST_PRIMARY;
    return new SnifferHeader(
        at + 17,
        channel,
        (flags >> 4 & 7) == PHY_CODED,
        (flags & 1) == 0 ? Crc.BAD : Crc.GOOD,
        namesAuxType ? flags >> 1 & 3 : UNKNOWN,
        data.get(at + 3) >= 3 ? BluetoothFields.u32(data, at + 13) : 0,
        -data.get(at + 10));
  }

  Signal signal() {
    return new Signal(dbm, channel == UNKNOWN || channel > LAST_CHANNEL ? Signal.UNKNOWN : channel);
  }

  boolean onSecondaryChannel() {
    return auxType != UNKNOWN || (channel != UNKNOWN && channel < FIRST_PRIMARY);
  }

  /** Radio channels count up in frequency, and the three primary ones lie among the others. */
  private static int channelIndex(int radioChannel) {
    return switch (radioChannel) {
      case 0 -> 37;
      case 12 -> 38;
      case 39 -> 39;
      default ->
          radioChannel < 12 ? radioChannel - 1 : radioChannel < 39 ? radioChannel - 2 : UNKNOWN;
    };
  }
}
