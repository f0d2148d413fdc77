package org.meshaudit.cli.internal.timing.measurement;

import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.target.Target;
import org.meshaudit.hybrids.internal.timing.Stopwatch;
import org.meshaudit.reports.internal.RuleReport;

/**
 * Times a target's cipher by the wall clock.
 *
 * @param resolution the smallest leak, in nanoseconds, that a pass must have been able to see
 */
public record TimingMeasurement(int pairs, long resolution) {
  public static final TimingMeasurement DEFAULT = new TimingMeasurement(5000, 2000);

  private static final int FEWEST_PAIRS = 100;
  private static final int MOST_PAIRS = 1_000_000;

  /** Enough for 9,000 or more calls of open, by which the JVM has compiled it. */
  private static final int WARM_UP = 1500;

  public TimingMeasurement {
    if (pairs < FEWEST_PAIRS || pairs > MOST_PAIRS) {
      throw new BadInputException(
          "--pairs must be from " + FEWEST_PAIRS + " to " + MOST_PAIRS + ", not " + pairs);
    }
    if (resolution < 1) {
      throw new BadInputException("--resolution must be at least 1 nanosecond, not " + resolution);
    }
  }

  public boolean findsLeak(Target target) {
    return of(target).verdict() == Verdict.FAIL;
  }

  public RuleReport of(Target target) {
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
