package org.meshaudit.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.Profile;
import org.meshaudit.games.internal.run.Options;
import picocli.CommandLine.Option;

/** The options that say which checks run, and how much evidence they need. */
final class EvidenceOptions {
  @Option(
      names = "--profile",
      paramLabel = "quick|release",
      description = "How tight the bounds are (default: quick).")
  private Profile profile = Profile.QUICK;

  @Option(
      names = "--only",
      paramLabel = "GLOB",
      description = "Run only the checks that match, such as 'mint/*'. May be repeated.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Makes the result repeatable (default: random).")
  private long seed = Options.randomSeed();

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      description =
          "The advantage that a pass rules out in guessing games (default: the profile's).")
  private @Nullable Double epsilon;

  @Option(
      names = "--alpha",
      paramLabel = "A",
      description = "The chance of a false alarm, and of a false pass (default: 0.001).")
  private double alpha = Options.DEFAULT_ALPHA;

  @Option(names = "--max-trials", paramLabel = "N", description = "The most trials for one check.")
  private @Nullable Long maxTrials;

  @Option(names = "--fail-fast", description = "Stop at the first failure.")
  private boolean failFast;

  Options options() {
    Options options =
        Options.of(profile, seed)
            .withEpsilon(Objects.requireNonNullElse(epsilon, profile.epsilon()))
            .withAlpha(alpha)
            .withOnly(only)
            .withFailFast(failFast);
    return maxTrials == null ? options : options.withMaxTrials(maxTrials);
  }
}
