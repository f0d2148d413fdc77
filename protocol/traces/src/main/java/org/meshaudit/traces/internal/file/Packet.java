package org.meshaudit.traces.internal.file;

import org.meshaudit.protocol.Bytes;

/**
 * One record of a capture. Containers that have no link types of their own are mapped to pcap's.
 *
 * @param micros the time since 1970
 * @param radio tells the interfaces or adapters of one file apart
 * @param cut whether fewer bytes were stored than were seen
 */
public record Packet(long micros, int radio, int linkType, Bytes data, boolean cut) {
  /**
   * The link type of a record that takes a frame number but holds no packet, such as a log line.
   */
  public static final int NOTE = -1;

  /** An HCI command with no transport header. */
  public static final int HCI_COMMAND = -2;

  /** An HCI event with no transport header. */
  public static final int HCI_EVENT = -3;

  /** The link type of HCI with the UART's type byte. */
  public static final int H4 = 187;

  /** Far above any Bluetooth packet, and the limit that Wireshark sets. */
  static final int MAX_BYTES = 262_144;

  /** Returns what a record of the Linux monitor channel holds, given its opcode. */
  public static int ofMonitorOpcode(int opcode) {
    return switch (opcode) {
      case 2 -> HCI_COMMAND;
      case 3 -> HCI_EVENT;
      default -> NOTE;
    };
  }
}
