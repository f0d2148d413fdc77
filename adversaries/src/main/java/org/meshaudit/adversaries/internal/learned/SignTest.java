package org.meshaudit.adversaries.internal.learned;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.special.Beta;
import org.meshaudit.games.internal.run.Learner;
import org.meshaudit.games.strategy.View;

/**
 * Counts, for every feature of one lens, in how many twins it rose from b = 0 to b = 1 and in how
 * many it fell. Twins share their coins, so what does not depend on b mostly cancels.
 */
final class SignTest {
  /**
   * A feature, and the log of the odds that it is a leak.
   *
   * @param evidence a Bayes factor against a fair coin, divided by the number of features tried
   */
  record Candidate(Lens lens, Lens.Row row, int index, double evidence) {
    int value(View view) {
      return Sheet.of(lens, view).get(row, index);
    }
  }

  private final Lens lens;
  private final Sheet net = new Sheet();
  private final Sheet moved = new Sheet();

  SignTest(Lens lens) {
    this.lens = lens;
  }

  void add(Learner.Twins twins) {
    Sheet zero = Sheet.of(lens, twins.zero());
    Sheet one = Sheet.of(lens, twins.one());
    Set<Lens.Row> rows = new LinkedHashSet<>(zero.rows());
    rows.addAll(one.rows());
    for (Lens.Row row : rows) {
      int[] before = zero.get(row);
      int[] after = one.get(row);
      int width = Math.max(before.length, after.length);
      int[] sum = net.counters(row, width);
      int[] count = moved.counters(row, width);
      if (!Arrays.equals(before, after)) {
        for (int i = 0; i < width; i++) {
          int sign =
              Integer.signum(
                  (i < after.length ? after[i] : 0) - (i < before.length ? before[i] : 0));
          sum[i] += sign;
          count[i] += sign & 1;
        }
      }
    }
  }

  Optional<Candidate> best() {
    Lens.Row bestRow = null;
    int bestIndex = 0;
    double bestScore = -1;
    long tried = 0;
    for (Lens.Row row : net.rows()) {
      int[] sum = net.get(row);
      int[] count = moved.get(row);
      tried += sum.length;
      for (int i = 0; i < sum.length; i++) {
        double score = (double) sum[i] * sum[i] / Math.max(1, count[i]);
        if (score > bestScore) {
          bestRow = row;
          bestIndex = i;
          bestScore = score;
        }
      }
    }
    if (bestRow == null) {
      return Optional.empty();
    }
    int count = moved.get(bestRow, bestIndex);
    double rose = (count + net.get(bestRow, bestIndex)) / 2.0;
    double bayesFactor =
        Beta.logBeta(rose + 0.5, count - rose + 0.5)
            - Beta.logBeta(0.5, 0.5)
            + count * StrictMath.log(2);
    return Optional.of(
        new Candidate(lens, bestRow, bestIndex, bayesFactor - StrictMath.log((double) tried)));
  }
}
