package org.meshaudit.games.internal.stats;

import java.io.Serializable;
import java.util.Locale;
import java.util.OptionalLong;

/**
 * The sum of samples, which is the same in any order. A sample scores -1, 0 or 1, and the mean
 * score is the advantage, up to its sign.
 *
 * @param firstUp the lowest index of a sample that scored 1
 * @param firstDown the lowest index of a sample that scored -1
 */
public record Tally(long samples, long up, long down, long firstUp, long firstDown, Effort effort)
    implements Serializable {
  private static final long NONE = Long.MAX_VALUE;
  public static final Tally EMPTY = new Tally(0, 0, 0, NONE, NONE, Effort.NONE);

  public static Tally of(long index, int score, Effort effort) {
    return new Tally(
        1,
        score > 0 ? 1 : 0,
        score < 0 ? 1 : 0,
        score > 0 ? index : NONE,
        score < 0 ? index : NONE,
        effort);
  }

  public Tally plus(Tally other) {
    return new Tally(
        samples + other.samples,
        up + other.up,
        down + other.down,
        Math.min(firstUp, other.firstUp),
        Math.min(firstDown, other.firstDown),
        effort.plus(other.effort));
  }

  /** Returns the first sample that scored with the majority. */
  public OptionalLong witness() {
    long first = up >= down ? firstUp : firstDown;
    return first == NONE ? OptionalLong.empty() : OptionalLong.of(first);
  }

  public double estimate() {
    return samples == 0 ? 0 : (double) Math.abs(up - down) / samples;
  }

  /**
   * With a mean score of 0 this is ever true with probability at most alpha, however often read.
   */
  public boolean showsAdvantage(double alpha) {
    return new Betting(0.25).logWealth(Math.max(up, down), 0, Math.min(up, down), 0)
        >= StrictMath.log(2 / alpha);
  }

  /** Returns the estimate, as in "0.25 in 40 pairs of trials". */
  public String words() {
    String digits = estimate() > 0 && estimate() < 0.1 ? "%.4f" : "%.2f";
    return String.format(Locale.ROOT, digits + " in %,d pairs of trials", estimate(), samples);
  }
}
