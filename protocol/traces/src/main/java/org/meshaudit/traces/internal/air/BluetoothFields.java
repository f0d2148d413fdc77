package org.meshaudit.traces.internal.air;

import java.util.Arrays;
import org.meshaudit.protocol.Bytes;

/** Reads Bluetooth's little-endian fields. The caller checks the bounds. */
final class BluetoothFields {
  static final int ADDRESS_BYTES = 6;

  private BluetoothFields() {}

  static int u16(Bytes bytes, int at) {
    return bytes.get(at) | bytes.get(at + 1) << 8;
  }

  static int u32(Bytes bytes, int at) {
    return u16(bytes, at) | u16(bytes, at + 2) << 16;
  }

  /** Returns a device address as Wireshark prints it. */
  static String address(Bytes bytes, int at) {
    char[] text = new char[3 * ADDRESS_BYTES - 1];
    Arrays.fill(text, ':');
    for (int i = 0; i < ADDRESS_BYTES; i++) {
      int value = bytes.get(at + ADDRESS_BYTES - 1 - i);
      text[3 * i] = Character.forDigit(value >> 4, 16);
      text[3 * i + 1] = Character.forDigit(value & 0xf, 16);
    }
    return new String(text);
  }
}
