package org.meshaudit.protocol;

/** A radio, and the size of frame that it carries in one piece. */
public enum Link {
  /** One {@code AUX_ADV_IND} with AdvA and ADI holds 245 bytes, and service data costs 4. */
  BLE("ble", 241),
  /** Fits under any legal extended header, and on phones that stop at 192 bytes. */
  BLE_COMPACT("ble-compact", 187),
  /** One packet at the usual MTU. */
  WIFI_DIRECT("wifi-direct", 1500);

  private final String label;
  private final int frameBytes;

  Link(String label, int frameBytes) {
    this.label = label;
    this.frameBytes = frameBytes;
  }

  /** Returns the length of every message frame, which no other frame exceeds. */
  public int frameBytes() {
    return frameBytes;
  }

  /** Returns the name that the command line and the docs use. */
  @Override
  public String toString() {
    return label;
  }
}
