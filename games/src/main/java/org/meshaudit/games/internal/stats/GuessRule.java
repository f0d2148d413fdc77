package org.meshaudit.games.internal.stats;

import java.util.Optional;
import org.meshaudit.games.Advantage;
import org.meshaudit.games.Verdict;

/**
 * The rule for guessing games, whose advantage is the size of the mean score.
 *
 * @param floor the best lower bound on the signed mean at any earlier look
 * @param ceiling the best upper bound
 */
record GuessRule(
    double epsilon, double alpha, double alarmAlpha, long budget, double floor, double ceiling)
    implements StoppingRule {
  /** No early pass before an advantage of epsilon would have shown this many times. */
  private static final double EXPECTED_SIGNS = 16;

  /** No early pass while betting on an advantage has multiplied its capital by this much. */
  private static final double SUSPICION = 2;

  /** Ten times what a coin-tossing adversary needs on average. */
  static long defaultBudget(double epsilon, double alpha) {
    return (long) Math.ceil(12 * (1 - StrictMath.log(alpha)) / (epsilon * epsilon));
  }

  /** A confidence sequence holds at all looks at once, so their intervals may be intersected. */
  @Override
  public GuessRule after(Tally tally) {
    Betting betting = new Betting(epsilon);
    long level = tally.samples() - tally.up() - tally.down();
    return new GuessRule(
        epsilon,
        alpha,
        alarmAlpha,
        budget,
        Math.max(floor, betting.lowerBound(tally.up(), level, tally.down(), alpha)),
        Math.min(ceiling, -betting.lowerBound(tally.down(), level, tally.up(), alpha)));
  }

  /**
   * A false alarm can come from either sign, so each gets half of its alpha. The upper bound is
   * only too low if it is so on the side of the true sign, so each side gets the whole of that
   * alpha.
   */
  @Override
  public Advantage advantage(Tally tally) {
    long more = Math.max(tally.up(), tally.down());
    long fewer = Math.min(tally.up(), tally.down());
    double estimate = tally.estimate();
    double lower =
        new Betting(epsilon)
            .lowerBound(more, tally.samples() - more - fewer, fewer, alarmAlpha / 2);
    GuessRule narrowed = after(tally);
    return new Advantage(
        estimate,
        Math.max(0, lower),
        Math.max(estimate, Math.max(-narrowed.floor, narrowed.ceiling)));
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
        && new Betting(epsilon).logWealth(more, tally.samples() - more - fewer, fewer, 0)
            < StrictMath.log(SUSPICION);
  }
}
