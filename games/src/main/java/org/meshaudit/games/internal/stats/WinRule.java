package org.meshaudit.games.internal.stats;

import java.util.Optional;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.meshaudit.games.Advantage;
import org.meshaudit.games.Verdict;

/** The rule for games that are won or lost: one win is a failure. */
record WinRule(double epsilon, double alpha, long cap, long idle) implements StoppingRule {
  /** A trial that tested nothing is made up for, until there are too many for a pass anyway. */
  @Override
  public long budget() {
    long needed = needed(epsilon, alpha);
    return Math.min(cap, needed + Math.min(idle, needed / 8 + 1));
  }

  @Override
  public WinRule after(Tally tally) {
    return new WinRule(epsilon, alpha, cap, tally.effort().idle());
  }

  /** Returns the fewest losses in a row that put the chance of a win below epsilon. */
  static long needed(double epsilon, double alpha) {
    return (long) Math.floor(StrictMath.log(alpha) / StrictMath.log1p(-epsilon)) + 1;
  }

  /**
   * Clopper-Pearson intervals. Without a win the bound is wrong only if the first trials were all
   * lost, which is one event however often it is read. With wins, look k spends alpha / (k (k +
   * 1)).
   */
  @Override
  public Advantage advantage(Tally tally) {
    long n = tally.samples();
    long wins = tally.up();
    if (wins == 0) {
      long tested = n - tally.effort().idle();
      return new Advantage(
          0, 0, tested <= 0 ? 1 : -StrictMath.expm1(StrictMath.log(alpha) / tested));
    }
    double look = 1;
    for (long samples = StoppingRule.lookAfter(0);
        samples < n;
        samples = StoppingRule.lookAfter(samples)) {
      look++;
    }
    double tail = alpha / (look * (look + 1)) / 2;
    return new Advantage(
        (double) wins / n,
        lowerBound(wins, n, tail),
        wins == n ? 1 : 1 - lowerBound(n - wins, n, tail));
  }

  @Override
  public Optional<Verdict> verdict(Tally tally) {
    if (tally.up() > 0) {
      return Optional.of(Verdict.FAIL);
    }
    if (advantage(tally).upper() < epsilon) {
      return Optional.of(Verdict.PASS);
    }
    return tally.samples() >= after(tally).budget()
        ? Optional.of(Verdict.INCONCLUSIVE)
        : Optional.empty();
  }

  private static double lowerBound(long hits, long n, double tail) {
    // One hit has a closed form, which stays above 0 where a numeric quantile would round to it.
    return hits == 1
        ? -StrictMath.expm1(StrictMath.log1p(-tail) / n)
        : new BetaDistribution(null, (double) hits, (double) (n - hits + 1), 1e-14)
            .inverseCumulativeProbability(tail);
  }
}
