package org.meshaudit.cli.internal.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meshaudit.cli.internal.options.AlphaOption;
import org.meshaudit.cli.internal.options.SeedOption;
import org.meshaudit.games.Profile;
import org.meshaudit.games.internal.run.Options;
import picocli.CommandLine.Mixin;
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

  @Mixin private SeedOption seed;

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      description =
          "The advantage that a pass rules out in guessing games (default: the profile's).")
  private @Nullable Double epsilon;

  @Mixin private AlphaOption alpha;

  @Option(names = "--max-trials", paramLabel = "N", description = "The most trials for one check.")
  private @Nullable Long maxTrials;

  @Option(names = "--fail-fast", description = "Stop at the first failure.")
  private boolean failFast;

  Options options() {
    Options options =
        Options.of(profile, seed.value())
            .withEpsilon(Objects.requireNonNullElse(epsilon, profile.epsilon()))
            .withAlpha(alpha.value())
            .withOnly(only)
            .withFailFast(failFast);
    return maxTrials == null ? options : options.withMaxTrials(maxTrials);
  }
}
