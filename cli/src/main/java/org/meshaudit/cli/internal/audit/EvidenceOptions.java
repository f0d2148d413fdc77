package org.meshaudit.cli.internal.audit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshaudit.cli.internal.options.AlphaOption;
import org.meshaudit.cli.internal.options.SeedOption;
import org.meshaudit.games.Profile;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.reports.internal.SavedAudit;
import org.meshaudit.reports.internal.TextFile;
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
      paramLabel = "PROPERTY|GLOB",
      description =
          "Run only the checks of a property, such as 'receiver', or those that match, such as 'mint/*'. May be repeated.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--claims",
      paramLabel = "PROPERTY,...",
      description =
          "Judge the target on these properties alone. The rest is measured, and decides nothing (default: all but sender, tracking and those of plugins; censorship only for hardened and its variants).")
  private List<String> claims = new ArrayList<>();

  @Option(
      names = "--search-effort",
      paramLabel = "FACTOR",
      description = "Scales how many conversations the search plays (default: 1).")
  private double searchEffort = 1;

  @Option(
      names = "--conversation",
      paramLabel = "FILE",
      description =
          "Play a saved or written conversation as a check. Other checks then run only if --only selects them. May be repeated.")
  private List<Path> conversations = new ArrayList<>();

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
            .withSearchEffort(searchEffort)
            .withConversations(
                conversations.stream()
                    .map(
                        file ->
                            new Options.SavedConversation(
                                file.toString(),
                                TextFile.read(file, SavedAudit.MAX_CONVERSATION_MEBIBYTES)))
                    .toList())
            .withFailFast(failFast);
    options =
        claims.isEmpty()
            ? options
            : options.withClaims(
                claims.stream().flatMap(list -> Stream.of(list.split(",", -1))).toList());

    return maxTrials == null ? options : options.withMaxTrials(maxTrials);
  }
}
