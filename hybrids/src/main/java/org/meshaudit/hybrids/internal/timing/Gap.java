package org.meshaudit.hybrids.internal.timing;

import java.util.Arrays;
import org.apache.commons.math3.distribution.BinomialDistribution;

/**
 * How much longer one class of input takes than another: the median of paired differences, in
 * nanoseconds, with a confidence interval.
 */
public record Gap(long median, long lower, long upper) {
  /**
   * The interval is the sign test's, so it assumes nothing of the noise and a preempted measurement
   * counts as one vote. It is widened by the clock's {@code tick}, below which all differences are
   * 0.
   */
  static Gap of(long[] differences, double alpha, long tick) {
    long[] sorted = differences.clone();
    Arrays.sort(sorted);
    int count = sorted.length;
    int outside =
        new BinomialDistribution(null, count, 0.5).inverseCumulativeProbability(alpha / 2) - 1;
    if (outside < 0) {
      throw new IllegalArgumentException(count + " differences are too few for an interval");
    }
    return new Gap(sorted[count / 2], sorted[outside] - tick, sorted[count - 1 - outside] + tick);
  }

  public boolean excludesZero() {
    return lower > 0 || upper < 0;
  }

  /** Returns the size of gap that an interval like this one would next to never miss. */
  public long width() {
    return upper - lower;
  }
}
