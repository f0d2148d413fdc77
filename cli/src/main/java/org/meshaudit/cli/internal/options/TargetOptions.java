package org.meshaudit.cli.internal.options;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meshaudit.bridge.internal.Plugins;
import org.meshaudit.bridge.internal.ProcessTarget;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.games.target.Target;
import org.meshaudit.reports.internal.Plain;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say what is audited, and with which strategies. */
public final class TargetOptions {
  private static final int LONGEST_TIMEOUT_SECONDS = 86_400;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Mixin private TargetNameOption name;

  @Option(
      names = "--target-cmd",
      paramLabel = "CMD",
      description = "A shell command that speaks the process bridge, in place of --target.")
  private @Nullable String command;

  @Option(
      names = "--target-timeout",
      paramLabel = "SECONDS",
      description = "How long a target or a strategy may stay silent (default: 10).")
  private double timeoutSeconds = (double) Runner.DEFAULT_PATIENCE.toSeconds();

  @Mixin private PluginOption plugins;

  /** Returns the built-in targets and strategies, with those of the plugins. */
  public Catalogue catalogue() {
    return Plugins.load(plugins.paths(), patience());
  }

  /** Returns the chosen target. A command is started, and has passed the conformance check. */
  public Target target(Catalogue catalogue) {
    if (command == null) {
      return name.from(catalogue);
    }
    if (name.given().isPresent()) {
      throw new BadInputException("Give --target or --target-cmd, not both.");
    }
    return ProcessTarget.start(
        command,
        patience(),
        warning -> spec.commandLine().getErr().println("Warning: " + Plain.lines(warning)));
  }

  /** Returns how long a target or a strategy may go without progress. */
  public Duration patience() {
    if (!(timeoutSeconds >= 0.001 && timeoutSeconds <= LONGEST_TIMEOUT_SECONDS)) {
      throw new BadInputException(
          "--target-timeout must be from 0.001 to "
              + LONGEST_TIMEOUT_SECONDS
              + " seconds, not "
              + timeoutSeconds);
    }
    return Duration.ofMillis(Math.round(1000 * timeoutSeconds));
  }

  public Optional<String> name() {
    return name.given();
  }

  public Optional<String> command() {
    return Optional.ofNullable(command);
  }

  public List<Path> plugins() {
    return plugins.paths();
  }
}
