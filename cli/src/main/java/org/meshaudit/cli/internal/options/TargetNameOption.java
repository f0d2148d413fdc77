package org.meshaudit.cli.internal.options;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.target.Target;
import picocli.CommandLine.Option;

/** {@code --target}, for a command that takes one target. */
public final class TargetNameOption {
  private static final String DEFAULT = "hardened";

  @Option(
      names = "--target",
      paramLabel = "NAME",
      description = "A target from 'meshaudit list targets' (default: " + DEFAULT + ").")
  private @Nullable String name;

  /** Returns the named target, or the default. */
  public Target from(Catalogue catalogue) {
    return catalogue.target(given().orElse(DEFAULT));
  }

  Optional<String> given() {
    return Optional.ofNullable(name);
  }
}
