package org.meshaudit.games.internal.stats;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * A confidence sequence for the mean of scores in {-1, 0, 1}, by betting (Waudby-Smith and Ramdas,
 * "Estimating means of bounded random variables by betting"). A gambler bets that the mean is above
 * m. If it is not, the wealth is a nonnegative supermartingale, and by Ville's inequality it ever
 * reaches 1/alpha with probability at most alpha. So the bound may be read after every sample.
 */
final class Betting {
  private static final int HALVINGS = 12;
  private static final double BOLDEST = 0.95;
  private static final double ACCURACY = 1e-9;

  private final double[] stakes = new double[HALVINGS + 1];
  private final double[] logWeights = new double[HALVINGS + 1];

  /**
   * Half the capital goes on the stake that best clears a coin-tossing adversary at {@code
   * epsilon}. The rest is spread over all scales, for scores that vary less and advantages that are
   * larger.
   */
  Betting(double epsilon) {
    for (int i = 0; i < HALVINGS; i++) {
      stakes[i] = Math.scalb(BOLDEST, -i);
      logWeights[i] = StrictMath.log(0.5 / HALVINGS);
    }
    stakes[HALVINGS] = 2 * epsilon * (1 - epsilon);
    logWeights[HALVINGS] = StrictMath.log(0.5);
  }

  /** Returns a lower bound on the mean that is ever too high with probability at most alpha. */
  double lowerBound(long up, long level, long down, double alpha) {
    double goal = -StrictMath.log(alpha);
    double least = -1 + ACCURACY;
    if (logWealth(up, level, down, least) <= goal) {
      return -1;
    }
    double root =
        new BrentSolver(ACCURACY)
            .solve(1000, mean -> logWealth(up, level, down, mean) - goal, least, 1);
    return Math.max(-1, root - 2 * ACCURACY);
  }

  /** Returns the log of the wealth won against {@code mean}. It falls as the mean rises. */
  double logWealth(long up, long level, long down, double mean) {
    double[] logs = new double[stakes.length];
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < stakes.length; i++) {
      double stake = stakes[i] / (1 + mean);
      logs[i] =
          logWeights[i]
              + up * StrictMath.log1p(stake * (1 - mean))
              + level * StrictMath.log1p(-stake * mean)
              + down * StrictMath.log1p(-stakes[i]);
      largest = Math.max(largest, logs[i]);
    }
    double sum = 0;
    for (double log : logs) {
      sum += StrictMath.exp(log - largest);
    }
    return largest + StrictMath.log(sum);
  }
}
