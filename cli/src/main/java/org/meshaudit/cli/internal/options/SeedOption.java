package org.meshaudit.cli.internal.options;

import org.meshaudit.games.internal.run.Options;
import picocli.CommandLine.Option;

/** {@code --seed}, for a command that is random unless told otherwise. */
public final class SeedOption {
  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Makes the result repeatable (default: random).")
  private long seed = Options.randomSeed();

  public long value() {
    return seed;
  }
}
