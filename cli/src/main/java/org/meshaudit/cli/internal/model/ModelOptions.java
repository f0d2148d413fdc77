package org.meshaudit.cli.internal.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meshaudit.crowd.internal.Crowd;
import org.meshaudit.crowd.internal.CrowdScenario;
import org.meshaudit.crowd.internal.FigureFormat;
import org.meshaudit.crowd.internal.Radio;
import org.meshaudit.crowd.internal.RelaySettings;
import org.meshaudit.crowd.internal.SettingsException;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.protocol.Link;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code model run} and {@code model capacity} share. */
final class ModelOptions {
  @Option(
      names = "--relay",
      paramLabel = "NAME",
      description = "simple, paper or hardened (the default).")
  String relay = "hardened";

  @Option(
      names = "--send-rate",
      paramLabel = "SECONDS",
      description = "Time between a device's messages (default: 30).")
  double sendRate = 30;

  @Option(
      names = "--digest-interval",
      paramLabel = "SECONDS",
      description = "Time between its digests (default: 10).")
  double digestInterval = 10;

  @Option(
      names = "--minutes",
      paramLabel = "M",
      description = "Length of a run (default: 5). Messages expire after 5.")
  double minutes = 5;

  @Option(names = "--placement", paramLabel = "NAME", description = "grid (the default) or normal.")
  String placement = "grid";

  @Option(names = "--move", description = "Devices step up to 4 ft on each axis in each second.")
  boolean move;

  @Option(
      names = "--link",
      paramLabel = "NAME",
      description = "ble (the default), ble-compact or wifi-direct.")
  String link = "ble";

  @Option(names = "--range", paramLabel = "FEET", description = "Range of the radio (default: 30).")
  double range = Radio.RANGE_FEET;

  @Option(
      names = "--limit",
      paramLabel = "MBPS",
      description = "What a device can hear and send (default: 1.4, or 20 on wifi-direct).")
  @Nullable Double limit;

  @Option(
      names = "--loss",
      paramLabel = "FRACTION",
      description = "Chance that a device misses a frame (default: 0).")
  double loss;

  @Option(
      names = "--send-cap",
      paramLabel = "FRAMES",
      description = "Frames that a device can send in a second, such as 9.5 (default: no cap).")
  double sendCap;

  @Option(
      names = "--power-control",
      description = "Devices with many neighbours lower their power.")
  boolean powerControl;

  @Option(
      names = "--cliques",
      description = "Only the leaders of greedy cliques pass new messages on.")
  boolean cliques;

  @Mixin private ModelSeedOption seed;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Option(names = "--csv", description = "Print CSV.")
  boolean csv;

  CrowdScenario scenario(int devices, double spacing) {
    if (json && csv) {
      throw new BadInputException("choose one of --json and --csv");
    }
    Link radio = choice("--link", link, Link.values());
    return new CrowdScenario(
        new Crowd(
            devices, choice("--placement", placement, Crowd.Placement.values()), spacing, move),
        new RelaySettings(
            choice("--relay", relay, RelaySettings.Broadcast.values()),
            sendRate,
            digestInterval,
            powerControl,
            cliques),
        new Radio(radio, range, limit == null ? Radio.usualMbps(radio) : limit, loss, sendCap),
        minutes,
        seed.value());
  }

  /** Runs {@code work}, and turns settings that the model refuses into bad input. */
  static <T> T checked(Supplier<T> work) {
    try {
      return work.get();
    } catch (SettingsException e) {
      throw new BadInputException(String.valueOf(e.getMessage()));
    }
  }

  /** Finds a bad path before the minutes of work whose result it would lose. */
  static void requireWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null
        || Files.isDirectory(file)
        || !Files.isDirectory(folder)
        || !Files.isWritable(folder)) {
      throw new BadInputException(
          "Cannot write " + file + ": name a file in a folder that exists and is writable.");
    }
  }

  private static <E extends Enum<E>> E choice(String option, String name, E[] all) {
    List<String> names = Arrays.stream(all).map(FigureFormat::label).toList();
    int index = names.indexOf(name.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new BadInputException(
          option + " must be one of " + String.join(", ", names) + ", not '" + name + "'");
    }
    return all[index];
  }
}
