package org.meshaudit.hybrids.internal.clue;

import java.util.Arrays;
import java.util.Locale;

/**
 * A sign test that may be read after every sample. Gamblers stake fixed shares of their wealth on
 * the next score being 1 and not -1. If the mean score is not above 0, their average wealth ever
 * reaches 1/alpha with probability at most alpha (Ville's inequality).
 */
public record Evidence(long samples, long up, long down) {
  public static final Evidence NONE = new Evidence(0, 0, 0);

  private static final double[] STAKES = {0.98, 0.5, 0.125};

  public Evidence plus(int score) {
    return new Evidence(samples + 1, up + (score > 0 ? 1 : 0), down + (score < 0 ? 1 : 0));
  }

  /** Adds the adversary's outputs in two worlds that had the same coins. */
  public Evidence plus(boolean inFirst, boolean inSecond) {
    return plus(Boolean.compare(inSecond, inFirst));
  }

  public Evidence reversed() {
    return new Evidence(samples, down, up);
  }

  /** Returns whether the mean score is above 0. */
  public boolean showsUp(double alpha) {
    return logWealth() >= -StrictMath.log(alpha);
  }

  /** Returns whether the mean score is other than 0. */
  public boolean showsEither(double alpha) {
    return showsUp(alpha / 2) || reversed().showsUp(alpha / 2);
  }

  public double advantage() {
    return samples == 0 ? 0 : (double) Math.abs(up - down) / samples;
  }

  public double logWealth() {
    double[] logs =
        Arrays.stream(STAKES)
            .map(stake -> up * StrictMath.log1p(stake) + down * StrictMath.log1p(-stake))
            .toArray();
    double most = Arrays.stream(logs).max().orElseThrow();
    double rest = Arrays.stream(logs).map(log -> StrictMath.exp(log - most)).sum();
    return most + StrictMath.log(rest / STAKES.length);
  }

  /** Returns the estimate, as in "0.25 in 40 pairs of trials". */
  public String words() {
    return String.format(
        Locale.ROOT,
        (advantage() > 0 && advantage() < 0.1 ? "%.4f" : "%.2f") + " in %,d pairs of trials",
        advantage(),
        samples);
  }
}
