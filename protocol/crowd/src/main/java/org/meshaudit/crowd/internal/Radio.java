package org.meshaudit.crowd.internal;

import java.util.Optional;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.internal.relay.SendBudget;

/**
 * What the air can do.
 *
 * @param rangeFeet devices strictly closer than this hear each other at full power
 * @param limitMbps the most that one device can hear and send
 * @param loss the chance that one device misses one frame
 * @param sendCap the frames that one device can send in a second, or 0 for any number
 * @param bluetooth the real radio, which has its own limits, or nothing for the paper's ideal one
 */
public record Radio(
    Link link,
    double rangeFeet,
    double limitMbps,
    double loss,
    double sendCap,
    Optional<Bluetooth> bluetooth) {
  public static final double RANGE_FEET = 30;

  /** The paper's assumptions. */
  public static final Radio IDEAL = new Radio(Link.BLE, RANGE_FEET, usualMbps(Link.BLE), 0, 0);

  /** What the paper charges a short packet for its headers. */
  static final int HEADER_BYTES = 48;

  /** Under a cap, a frame that would wait longer than this is dropped. */
  static final int QUEUE_STEPS = 100;

  /** A full frame of 241 bytes is the paper's packet of 255. */
  private static final int FULL_FRAME_OVERHEAD = 14;

  public Radio {
    SettingsException.requireBetween("range", rangeFeet, 1, 1_000, " ft");
    SettingsException.requireBetween("limit", limitMbps, 0.001, 10_000, " Mb/s");
    SettingsException.requireBetween("loss", loss, 0, 1, " (0.1 is 10%)");
    if (sendCap != 0) {
      SettingsException.requireBetween("send cap", sendCap, 0.1, 1_000, " frames a second");
    }
    if (bluetooth.isPresent() && link == Link.WIFI_DIRECT) {
      throw new SettingsException("a frame of " + link + " does not fit on the Bluetooth radio");
    }
  }

  /** Makes an ideal radio. */
  public Radio(Link link, double rangeFeet, double limitMbps, double loss, double sendCap) {
    this(link, rangeFeet, limitMbps, loss, sendCap, Optional.empty());
  }

  public Radio with(Bluetooth real) {
    return new Radio(link, rangeFeet, limitMbps, loss, sendCap, Optional.of(real));
  }

  /** Returns the paper's 1.4 for Bluetooth, and the low end of its "several tens" for Wi-Fi. */
  public static double usualMbps(Link link) {
    return link == Link.WIFI_DIRECT ? 20 : 1.4;
  }

  boolean capped() {
    return sendCap > 0;
  }

  double framesPerSecond() {
    return bluetooth.isPresent() ? SendBudget.of(link) : capped() ? sendCap : SendBudget.UNLIMITED;
  }

  int packetBytes() {
    return link.frameBytes() + FULL_FRAME_OVERHEAD;
  }

  /** Returns what a frame of this length costs on the air. */
  int cost(int frameBytes) {
    return Math.min(packetBytes(), HEADER_BYTES + frameBytes);
  }
}
