package org.meshaudit.crowd.internal;

/** How phones advertise and scan. Times are in microseconds. */
public record Bluetooth(Phy phy, ScanMode scan) {
  public static final Bluetooth DEFAULT = new Bluetooth(Phy.LE_2M, ScanMode.LOW_LATENCY);

  static final int PRIMARY_CHANNELS = 3;
  static final int SECONDARY_CHANNELS = 37;

  /** An {@code ADV_EXT_IND} of 17 bytes, always on the 1M PHY. */
  static final int POINTER_MICROS = 136;

  /** From the start of one pointer to that of the next. The controller chooses it. */
  static final int POINTER_PITCH_MICROS = 300;

  /** From the first pointer to the frame, which follows the last one by T_MAFS, 300 µs. */
  static final int FRAME_OFFSET_MICROS =
      (PRIMARY_CHANNELS - 1) * POINTER_PITCH_MICROS + POINTER_MICROS + 300;

  /** Android's shortest advertising interval. */
  static final int INTERVAL_MICROS = 100_000;

  /** The most that {@code advDelay} adds to each interval. */
  static final int MAX_DELAY_MICROS = 10_000;

  /** The PHY of the secondary channels. */
  public enum Phy {
    LE_1M("1m", 1),
    LE_2M("2m", 2);

    /** Access address 4, PDU header 2, extended header 10, service data 4, CRC 3. */
    private static final int OVERHEAD_BYTES = 23;

    private final String label;
    private final int megabits;

    Phy(String label, int megabits) {
      this.label = label;
      this.megabits = megabits;
    }

    /** Returns the airtime of an {@code AUX_ADV_IND}, whose preamble takes 8 µs on either PHY. */
    int micros(int frameBytes) {
      return 8 + (OVERHEAD_BYTES + frameBytes) * Byte.SIZE / megabits;
    }

    @Override
    public String toString() {
      return label;
    }
  }

  /** Android's scan modes. A scanner listens for a window of each interval, on the next channel. */
  public enum ScanMode {
    LOW_LATENCY(100, 100),
    BALANCED(183, 730),
    LOW_POWER(140, 1_400),
    BACKGROUND(512, 10_240);

    final int windowMicros;
    final int intervalMicros;

    ScanMode(int windowMillis, int intervalMillis) {
      windowMicros = 1_000 * windowMillis;
      intervalMicros = 1_000 * intervalMillis;
    }

    @Override
    public String toString() {
      return FigureFormat.label(this);
    }
  }
}
