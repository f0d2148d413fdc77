package org.meshaudit.protocol;

import java.nio.ByteBuffer;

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
    String hex = Bytes.of(ByteBuffer.allocate(Long.BYTES).putLong(bits).array()).slice(2).hex();
    return hex.replaceAll("..(?=.)", "$0:");
  }
}
