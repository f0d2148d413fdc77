package org.meshaudit.traces.internal.air;

/**
 * How a packet was received, as far as the capture says.
 *
 * @param dbm its strength, or {@link #UNKNOWN}
 * @param channel the channel index from 0 to 39, or {@link #UNKNOWN}
 */
public record Signal(int dbm, int channel) {
  /** HCI's own value for a strength that is not available. */
  public static final int UNKNOWN = 127;

  public static final Signal NONE = new Signal(UNKNOWN, UNKNOWN);

  /** HCI gives the strength as a signed byte, and no channel. */
  static Signal reported(int strength) {
    return new Signal((byte) strength, UNKNOWN);
  }
}
