package org.meshaudit.protocol;

import java.util.Optional;

/**
 * Wraps frames as the BLE advertising structure "Service Data, 16-bit UUID".
 *
 * @param uuid the service UUID that the mesh has agreed on
 */
public record ServiceData(int uuid) {
  /** The UUID of the paper's prototype. It is not assigned to anyone: a product needs its own. */
  public static final ServiceData DEFAULT = new ServiceData(0xFF01);

  private static final int TYPE = 0x16;
  private static final int HEADER_BYTES = 4;

  public ServiceData {
    if (uuid < 0 || uuid > 0xFFFF) {
      throw new IllegalArgumentException("a service UUID has 16 bits, but got " + uuid);
    }
  }

  /** Returns advertising data that holds {@code frame} and nothing else. */
  public Bytes wrap(Bytes frame) {
    if (frame.length() > Link.BLE.frameBytes()) {
      throw new IllegalArgumentException(
          "a frame of " + frame.length() + " bytes does not fit one advertisement");
    }
    byte length = (byte) (frame.length() + HEADER_BYTES - 1);
    return Bytes.concat(Bytes.of(length, (byte) TYPE, (byte) uuid, (byte) (uuid >> 8)), frame);
  }

  /** Returns the first whole structure of this service in any advertising data. Never throws. */
  public Optional<Bytes> unwrap(Bytes advertisingData) {
    int at = 0;
    while (at < advertisingData.length() && advertisingData.get(at) > 0) {
      int end = at + 1 + advertisingData.get(at);
      if (end > advertisingData.length()) {
        break;
      }
      if (end - at >= HEADER_BYTES
          && advertisingData.get(at + 1) == TYPE
          && (advertisingData.get(at + 2) | advertisingData.get(at + 3) << 8) == uuid) {
        return Optional.of(advertisingData.slice(at + HEADER_BYTES, end));
      }
      at = end;
    }
    return Optional.empty();
  }
}
