package org.meshaudit.traces.internal.air;

import org.meshaudit.protocol.Bytes;

/** The link layer's CRC (Core Specification, volume 6, part B, 3.1.1) on advertising channels. */
public final class Crc24 {
  // Bits go out lowest first, so the polynomial and the preset 0x555555 appear reflected.
  private static final int POLYNOMIAL = 0xda6000;
  private static final int PRESET = 0xaaaaaa;
  private static final int[] TABLE = new int[256];

  static {
    for (int value = 0; value < TABLE.length; value++) {
      int state = value;
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        state = state >>> 1 ^ ((state & 1) == 0 ? 0 : POLYNOMIAL);
      }
      TABLE[value] = state;
    }
  }

  private Crc24() {}

  /** Returns the CRC of a range, which captures store as 3 little-endian bytes. */
  public static int of(Bytes bytes, int from, int to) {
    int state = PRESET;
    for (int at = from; at < to; at++) {
      state = state >>> 8 ^ TABLE[(state ^ bytes.get(at)) & 0xff];
    }
    return state;
  }
}
