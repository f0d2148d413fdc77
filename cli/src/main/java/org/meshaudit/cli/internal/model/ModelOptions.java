package org.meshaudit.cli.internal.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshaudit.crowd.internal.Crowd;
import org.meshaudit.crowd.internal.CrowdScenario;
import org.meshaudit.crowd.internal.Heckler;
import org.meshaudit.crowd.internal.RelaySettings;
import org.meshaudit.crowd.internal.SettingsException;
import org.meshaudit.games.internal.BadInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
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
      description =
          "Length of a run (default: 5, or 15 with --radio ble). Messages expire after 5.")
  @Nullable Double minutes;

  @Option(names = "--placement", paramLabel = "NAME", description = "grid (the default) or normal.")
  String placement = "grid";

  @Option(names = "--move", description = "Devices step up to 4 ft on each axis in each second.")
  boolean move;

  @Mixin RadioOptions radio;

  @Option(
      names = "--power-control",
      description = "Devices with many neighbours lower their power.")
  boolean powerControl;

  @Option(
      names = "--cliques",
      description = "Only the leaders of greedy cliques pass new messages on.")
  boolean cliques;

  @Option(
      names = "--hostile",
      paramLabel = "TRICK",
      split = ",",
      description =
          "Make the middle device hostile: openings, echoes, claims, opening-claims, junk-offers,"
              + " junk-openings, junk-pages, stalling, draining, copies, damage, flood or all.")
  List<String> hostile = new ArrayList<>();

  @Mixin private ModelSeedOption seed;

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Option(names = "--csv", description = "Print CSV.")
  boolean csv;

  Crowd crowd(int devices, double spacing) {
    return new Crowd(
        devices, choice("--placement", placement, Crowd.Placement.values()), spacing, move);
  }

  CrowdScenario scenario(Crowd crowd) {
    if (json && csv) {
      throw new BadInputException("choose one of --json and --csv");
    }
    return new CrowdScenario(
        crowd,
        new RelaySettings(
            choice("--relay", relay, RelaySettings.Broadcast.values()),
            sendRate,
            digestInterval,
            powerControl,
            cliques),
        radio.value(),
        minutes != null ? minutes : radio.isBluetooth() ? 15 : 5,
        seed.value(),
        tricks());
  }

  private List<Heckler.Trick> tricks() {
    return hostile.stream()
        .flatMap(
            name ->
                name.equalsIgnoreCase("all")
                    ? Arrays.stream(Heckler.Trick.values())
                    : Stream.of(choice("--hostile", name, Heckler.Trick.values())))
        .toList();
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

  /** Refuses each of these options that the user gave, since it would have no effect. */
  static void refuse(CommandSpec spec, String with, String... options) {
    for (String option : options) {
      if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new BadInputException(option + " cannot be used " + with);
      }
    }
  }

  static <E extends Enum<E>> E choice(String option, String name, E[] all) {
    List<String> names =
        Arrays.stream(all)
            .map(each -> each.toString().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    int index = names.indexOf(name.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new BadInputException(
          option + " must be one of " + String.join(", ", names) + ", not '" + name + "'");
    }
    return all[index];
  }
}
