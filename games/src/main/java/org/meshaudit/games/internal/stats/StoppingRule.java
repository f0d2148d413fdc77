package org.meshaudit.games.internal.stats;

import java.util.Optional;
import java.util.OptionalLong;
import org.meshaudit.games.Advantage;
import org.meshaudit.games.Verdict;

/** When a check looks at its tally, and what it concludes there. */
public sealed interface StoppingRule permits GuessRule, WinRule {

  /**
   * Makes the rule of one check.
   *
   * @param epsilon the advantage that a pass rules out
   * @param alpha the chance of passing with an advantage of epsilon
   * @param alarmAlpha the chance of failing with no advantage
   */
  static StoppingRule of(
      Measure measure, double epsilon, double alpha, double alarmAlpha, OptionalLong maxTrials) {
    long cap = maxTrials.orElse(Long.MAX_VALUE) / measure.trialsPerSample();
    return measure == Measure.GUESS
        ? new GuessRule(
            epsilon,
            alpha,
            alarmAlpha,
            maxTrials.isPresent() ? cap : GuessRule.defaultBudget(epsilon, alpha),
            -1,
            1)
        : new WinRule(epsilon, alpha, cap, 0);
  }

  /** Returns the most samples that the check takes. */
  long budget();

  Advantage advantage(Tally tally);

  /** Returns the verdict at a look, or nothing if the check goes on. */
  Optional<Verdict> verdict(Tally tally);

  /** Returns the rule for the looks after this one, which keeps what has been ruled out. */
  default StoppingRule after(Tally tally) {
    return this;
  }

  default long nextLook(long samples) {
    return Math.min(lookAfter(samples), budget());
  }

  /**
   * Returns the number of samples at the look after {@code samples}: every 8, then every 6% more.
   */
  static long lookAfter(long samples) {
    long look = 8;
    while (look <= samples) {
      look += Math.max(8, look / 16);
    }
    return look;
  }
}
