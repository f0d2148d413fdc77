package org.meshaudit.cli.internal.options;

import org.meshaudit.games.internal.run.Options;
import picocli.CommandLine.Option;

/** {@code --alpha}. */
public final class AlphaOption {
  @Option(
      names = "--alpha",
      paramLabel = "A",
      description =
          "The chance of a false alarm, and in an audit also of a false pass (default: 0.001).")
  private double alpha = Options.DEFAULT_ALPHA;

  public double value() {
    return alpha;
  }
}
