package org.meshaudit.cli.internal.model;

import static org.meshaudit.cli.internal.model.ModelOptions.choice;

import org.jspecify.annotations.Nullable;
import org.meshaudit.crowd.internal.Bluetooth;
import org.meshaudit.crowd.internal.Radio;
import org.meshaudit.protocol.Link;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The model's options that describe the radio. */
final class RadioOptions {
  private enum Kind {
    IDEAL,
    BLE
  }

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--radio",
      paramLabel = "NAME",
      description =
          "ideal (the default), the paper's; or ble, with collisions and a phone's send rate.")
  private String kind = "ideal";

  @Option(names = "--phy", paramLabel = "NAME", description = "On ble: 2m (the default) or 1m.")
  private String phy = Bluetooth.DEFAULT.phy().toString();

  @Option(
      names = "--scan",
      paramLabel = "NAME",
      description = "On ble: low-latency (the default), balanced, low-power or background.")
  private String scan = Bluetooth.DEFAULT.scan().toString();

  @Option(
      names = "--link",
      paramLabel = "NAME",
      description = "Size of a frame: ble (the default), ble-compact or wifi-direct.")
  private String link = "ble";

  @Option(names = "--range", paramLabel = "FEET", description = "Range of the radio (default: 30).")
  private double range = Radio.RANGE_FEET;

  @Option(
      names = "--limit",
      paramLabel = "MBPS",
      description = "What an ideal radio can hear and send (default: 1.4, or 20 on wifi-direct).")
  private @Nullable Double limit;

  @Option(
      names = "--loss",
      paramLabel = "FRACTION",
      description = "Chance that a device misses a frame, collisions aside (default: 0).")
  private double loss;

  @Option(
      names = "--send-cap",
      paramLabel = "FRAMES",
      description = "Frames that an ideal radio can send in a second (default: no cap).")
  private double sendCap;

  boolean isBluetooth() {
    return choice("--radio", kind, Kind.values()) == Kind.BLE;
  }

  boolean limitsSending() {
    return isBluetooth() || sendCap > 0;
  }

  Radio value() {
    Link frames = choice("--link", link, Link.values());
    Radio ideal =
        new Radio(frames, range, limit == null ? Radio.usualMbps(frames) : limit, loss, sendCap);
    if (!isBluetooth()) {
      ModelOptions.refuse(spec, "without --radio ble", "--phy", "--scan");
      return ideal;
    }
    ModelOptions.refuse(
        spec,
        "with --radio ble, which has its own limits",
        "--limit",
        "--send-cap",
        "--percentile");
    return ideal.with(
        new Bluetooth(
            choice("--phy", phy, Bluetooth.Phy.values()),
            choice("--scan", scan, Bluetooth.ScanMode.values())));
  }
}
