package org.meshaudit.protocol;

import java.nio.ByteBuffer;
import java.util.HexFormat;

/**
 * A random BLE address of the kind "non-resolvable private". Where the system picks addresses
 * itself, a new value means: stop advertising, and start a new advertising set.
 *
 * @param bits the 48 bits, of which the top two are zero
 */
public record RadioAddress(long bits) {
  /** Returns the address as Bluetooth tools print it. */
  @Override
  public String toString() {
    return HexFormat.ofDelimiter(":").formatHex(ByteBuffer.allocate(8).putLong(bits).array(), 2, 8);
  }
}
