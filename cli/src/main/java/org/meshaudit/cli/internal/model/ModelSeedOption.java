package org.meshaudit.cli.internal.model;

import picocli.CommandLine.Option;

/** The model's {@code --seed}. Its default is fixed, so that published figures can be repeated. */
final class ModelSeedOption {
  @Option(names = "--seed", paramLabel = "N", description = "Seed of all randomness (default: 1).")
  private long seed = 1;

  long value() {
    return seed;
  }
}
