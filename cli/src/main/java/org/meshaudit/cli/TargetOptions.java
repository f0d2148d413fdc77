package org.meshaudit.cli;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.games.target.Target;
import picocli.CommandLine.Option;

/** The options that say what is audited, and with which strategies. */
final class TargetOptions {
  @Option(
      names = "--target",
      paramLabel = "NAME",
      description = "A target from 'meshaudit list targets' (default: hardened).")
  private @Nullable String name;

  Catalogue catalogue() {
    return Catalogue.load();
  }

  Target target(Catalogue catalogue) {
    return catalogue.target(Objects.requireNonNullElse(name, "hardened"));
  }

  /** Returns how long a target or a strategy may go without progress. */
  Duration patience() {
    return Runner.DEFAULT_PATIENCE;
  }
}
