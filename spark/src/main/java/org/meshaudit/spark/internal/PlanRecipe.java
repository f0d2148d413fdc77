package org.meshaudit.spark.internal;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.meshaudit.bridge.internal.Plugins;
import org.meshaudit.bridge.internal.ProcessTarget;
import org.meshaudit.cli.internal.Cluster;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.target.Target;

/**
 * All that an executor needs to make the driver's plan. It passes between two copies of one jar,
 * and is never stored.
 *
 * @param folder the driver's working directory
 * @param outline what the driver's plan came to, for the executor to compare its own with
 */
record PlanRecipe(
    String id,
    String target,
    @Nullable String command,
    String folder,
    List<PluginFile> plugins,
    Options options,
    Duration patience,
    List<String> outline)
    implements Serializable {
  private static final int PLUGIN_LIMIT_MIB = 256;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record PluginFile(String name, byte[] content) implements Serializable {}

  static PlanRecipe of(Plan plan, Cluster.Source source) {
    Map<Path, PluginFile> plugins = new LinkedHashMap<>();
    for (Path path : source.plugins()) {
      try {
        if (Files.size(path) > PLUGIN_LIMIT_MIB << 20) {
          throw new BadInputException(
              "Plugin " + path + ": --spark ships files of at most " + PLUGIN_LIMIT_MIB + " MiB.");
        }
        plugins.putIfAbsent(
            path.toRealPath(),
            new PluginFile(path.getFileName().toString(), Files.readAllBytes(path)));
      } catch (IOException e) {
        throw new BadInputException("Plugin " + path + ": cannot read it (" + e + ").", e);
      }
    }
    return new PlanRecipe(
        UUID.randomUUID().toString(),
        plan.request().target().name(),
        source.command().orElse(null),
        Path.of("").toAbsolutePath().toString(),
        List.copyOf(plugins.values()),
        plan.options(),
        source.patience(),
        outlineOf(plan));
  }

  /** Makes the plan again, with the plugins written under {@code scratch}. */
  Plan plan(Path scratch) {
    Catalogue catalogue =
        Plugins.load(plugins.stream().map(file -> write(file, scratch)).toList(), patience);
    Target subject =
        command == null
            ? catalogue.target(target)
            : ProcessTarget.start(inFolder(command), patience, shownByTheDriver -> {});
    Plan plan = new Plan(catalogue, subject, options);
    List<String> here = outlineOf(plan);
    if (!here.equals(outline)) {
      throw new BadInputException(
          "the target or a plugin differs from the driver's, which has "
              + firstAbsent(outline, here)
              + " where the executor has "
              + firstAbsent(here, outline)
              + ".");
    }
    return plan;
  }

  /** Relative paths in a command keep their meaning wherever the driver's folder exists too. */
  private String inFolder(String shell) {
    return File.separatorChar == '/' && Files.isDirectory(Path.of(folder))
        ? "cd '" + folder.replace("'", "'\\''") + "' || exit; " + shell
        : shell;
  }

  private static Path write(PluginFile file, Path scratch) {
    try {
      return Files.write(
          Files.createTempDirectory(scratch, "plugin").resolve(file.name()), file.content());
    } catch (IOException e) {
      // A fault of this machine, so Spark may try another.
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> outlineOf(Plan plan) {
    List<String> lines =
        new ArrayList<>(List.of("the target '" + plan.request().target().name() + "'"));
    for (Experiment experiment : plan.experiments()) {
      lines.add(
          "the scene '"
              + experiment.scene()
              + "' for "
              + experiment.checks().stream().map(Check::id).toList());
    }
    return lines;
  }

  private static String firstAbsent(List<String> lines, List<String> others) {
    return lines.stream().filter(line -> !others.contains(line)).findFirst().orElse("nothing else");
  }
}
