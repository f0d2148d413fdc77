package org.meshaudit.traces.internal.stats;

import java.util.Arrays;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/** Exact tail probabilities. */
public final class TailProbability {
  private TailProbability() {}

  /**
   * Returns the chance of {@code hits} or more in {@code trials} that each hit with chance {@code
   * p}.
   */
  public static double atLeast(int hits, int trials, double p) {
    return hits <= 0 ? 1 : Beta.regularizedBeta(p, hits, trials - hits + 1.0);
  }

  /**
   * Fisher's exact test, one-sided: given all the losses of two groups, the chance that {@code
   * lost} or more fall in the first, if the odds of a loss there are {@code odds} times the
   * other's.
   */
  public static double lossesCluster(
      int lost, int sent, int otherLost, int otherSent, double odds) {
    int losses = lost + otherLost;
    int least = Math.max(0, losses - otherSent);
    double[] logs = new double[Math.min(losses, sent) - least + 1];
    Arrays.setAll(
        logs,
        i ->
            logChoose(sent, least + i)
                + logChoose(otherSent, losses - least - i)
                + (least + i) * Math.log(odds));
    double peak = Arrays.stream(logs).max().orElseThrow();
    double[] weights = Arrays.stream(logs).map(log -> Math.exp(log - peak)).toArray();
    return Arrays.stream(weights).skip(lost - least).sum() / Arrays.stream(weights).sum();
  }

  /**
   * Bounds the chance that {@code run} of {@code turns} in a row are among {@code lost} of {@code
   * sent}.
   */
  public static double lossesInARow(int run, int turns, int lost, int sent) {
    return run == 0
        ? 1
        : Math.min(1, (turns - run + 1) * Math.exp(logChoose(lost, run) - logChoose(sent, run)));
  }

  private static double logChoose(int n, int k) {
    return Gamma.logGamma(n + 1.0) - Gamma.logGamma(k + 1.0) - Gamma.logGamma(n - k + 1.0);
  }
}
