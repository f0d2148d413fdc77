package org.meshaudit.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.target.Target;
import org.meshaudit.hybrids.internal.timing.Stopwatch;
import org.meshaudit.reports.internal.Findings;
import org.meshaudit.reports.internal.Numbers;
import org.meshaudit.reports.internal.Plain;
import org.meshaudit.reports.internal.ReportFolder;
import org.meshaudit.reports.internal.TextReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code meshaudit timing}. */
@Command(
    name = "timing",
    description = {
      "Measure whether opening takes longer when a message is ours, and exit with the verdict.",
      "It reads the wall clock, so run it on a quiet machine."
    },
    footer = {"", "Example:", "  meshaudit timing --target early-exit"})
final class TimingCommand implements Callable<Integer> {
  private static final int PAIRS = 5000;
  private static final long RESOLUTION_NANOS = 2000;
  private static final int FEWEST_PAIRS = 100;
  private static final int MOST_PAIRS = 1_000_000;

  /** Enough for 9,000 calls of open, by which the JVM has compiled it. */
  private static final int WARM_UP = 1500;

  @Spec private CommandSpec spec;

  @Option(
      names = "--target",
      paramLabel = "NAME",
      description = "A target from 'meshaudit list targets' (default: hardened).")
  private String name = TargetOptions.DEFAULT_TARGET;

  @Option(
      names = "--pairs",
      paramLabel = "N",
      description =
          "How many pairs to measure. Four times as many halve the interval (default: 5000).")
  private int pairs = PAIRS;

  @Option(
      names = "--resolution",
      paramLabel = "NANOSECONDS",
      description = "A pass must have been able to see a leak of this size (default: 2000).")
  private long resolution = RESOLUTION_NANOS;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write the reports into this folder.")
  private @Nullable Path out;

  @Override
  public Integer call() {
    Optional<ReportFolder> folder = Optional.ofNullable(out).map(ReportFolder::prepare);
    if (pairs < FEWEST_PAIRS || pairs > MOST_PAIRS) {
      throw new BadInputException(
          "--pairs must be from " + FEWEST_PAIRS + " to " + MOST_PAIRS + ", not " + pairs);
    }
    if (resolution < 1) {
      throw new BadInputException("--resolution must be at least 1 nanosecond, not " + resolution);
    }
    Target target = Catalogue.load().target(name);
    spec.commandLine()
        .getErr()
        .println("Timing " + Plain.line(target.name()) + " on " + Numbers.count(pairs) + " pairs");
    Findings findings = measure(target, pairs, resolution);
    spec.commandLine().getOut().print(TextReport.of(findings));
    folder.ifPresent(reports -> reports.write(findings));
    return ExitCode.of(findings.verdict());
  }

  /** Returns whether the command, with no options, fails {@code target}. */
  static boolean findsLeak(Target target) {
    return measure(target, PAIRS, RESOLUTION_NANOS).verdict() == Verdict.FAIL;
  }

  private static Findings measure(Target target, int pairs, long resolution) {
    Blueprint blueprint =
        WhiteBox.blueprintOf(target)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "The target '"
                            + target.name()
                            + "' does not show its cipher, so it cannot be timed."));
    Stopwatch.Result result =
        new Stopwatch(blueprint.parts(), System::nanoTime)
            .measure(Math.min(WARM_UP, pairs), pairs, Coins.of(Options.randomSeed()));
    return new TimingFindings(result, pairs, resolution).of(target.name());
  }
}
