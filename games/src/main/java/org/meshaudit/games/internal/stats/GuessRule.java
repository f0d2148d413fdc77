package org.meshaudit.games.internal.stats;

import java.util.Optional;
import org.meshaudit.games.Advantage;
import org.meshaudit.games.Verdict;

/** The rule for guessing games, whose advantage is the size of the mean score. */
final class GuessRule implements Rule {
  /** No early pass before an advantage of epsilon would have shown this many times. */
  private static final double EXPECTED_SIGNS = 16;

  /** No early pass while betting on an advantage has multiplied its capital by this much. */
  private static final double SUSPICION = 2;

  private final double epsilon;
  private final double alpha;
  private final double alarmAlpha;
  private final long budget;
  private final Betting betting;

  GuessRule(double epsilon, double alpha, double alarmAlpha, long budget) {
    this.epsilon = epsilon;
    this.alpha = alpha;
    this.alarmAlpha = alarmAlpha;
    this.budget = budget;
    betting = new Betting(epsilon);
  }

  /** Ten times what a coin-tossing adversary needs on average. */
  static long defaultBudget(double epsilon, double alpha) {
    return (long) Math.ceil(12 * (1 - StrictMath.log(alpha)) / (epsilon * epsilon));
  }

  @Override
  public long budget() {
    return budget;
  }

  /**
   * A false alarm can come from either sign, so each gets half of its alpha. The upper bound is
   * only too low if it is so on the side of the true sign, so each side gets the whole of that
   * alpha.
   */
  @Override
  public Advantage advantage(Tally tally) {
    long up = tally.up();
    long down = tally.down();
    long level = tally.samples() - up - down;
    long more = Math.max(up, down);
    long fewer = Math.min(up, down);
    return new Advantage(
        tally.samples() == 0 ? 0 : (double) (more - fewer) / tally.samples(),
        Math.max(0, betting.lowerBound(more, level, fewer, alarmAlpha / 2)),
        -Math.min(
            betting.lowerBound(up, level, down, alpha),
            betting.lowerBound(down, level, up, alpha)));
  }

  @Override
  public Optional<Verdict> verdict(Tally tally) {
    Advantage advantage = advantage(tally);
    boolean last = tally.samples() >= budget;
    if (advantage.lower() > 0) {
      return Optional.of(Verdict.FAIL);
    }
    if (advantage.upper() < epsilon && (last || isQuiet(tally))) {
      return Optional.of(Verdict.PASS);
    }
    return last ? Optional.of(Verdict.INCONCLUSIVE) : Optional.empty();
  }

  /** Going on is always valid, and it gives a leak below epsilon the chance to be caught. */
  private boolean isQuiet(Tally tally) {
    long more = Math.max(tally.up(), tally.down());
    long fewer = Math.min(tally.up(), tally.down());
    return tally.samples() >= EXPECTED_SIGNS / epsilon
        && betting.logWealth(more, tally.samples() - more - fewer, fewer, 0)
            < StrictMath.log(SUSPICION);
  }
}
