package org.meshaudit.games.internal.learn;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.meshaudit.games.internal.learn.FeatureTable.Cell;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.strategy.Features;

/**
 * Sums, for every feature of one family, its change from b = 0 to b = 1 and the square of that.
 * Twins share their coins, so what does not depend on b mostly cancels. A feature's score is in
 * standard deviations of a sum whose terms are as likely to have either sign.
 */
final class PairedTest {
  /** The chance that a family with no leak offers a lead. That costs time, and no false alarm. */
  private static final double FALSE_LEADS = 0.001;

  private static final int MOST_LEADS = 64;

  @SuppressWarnings("ArrayRecordComponent") // They are counters, and are never compared.
  private record Sums(long[] changes, long[] squares) {}

  final Features features;
  private final Map<String, Sums> rows = new LinkedHashMap<>();
  private int pairs;

  PairedTest(Features features) {
    this.features = features;
  }

  void add(TwoWorlds.Twins twins) {
    if (pairs++ < features.mostPairs()) {
      FeatureTable.of(features, twins.one().view())
          .minus(FeatureTable.of(features, twins.zero().view()), this::add);
    }
  }

  private void add(String name, int[] differences) {
    Sums sums = rows.getOrDefault(name, new Sums(new long[0], new long[0]));
    if (sums.changes().length < differences.length) {
      sums =
          new Sums(
              Arrays.copyOf(sums.changes(), differences.length),
              Arrays.copyOf(sums.squares(), differences.length));
      rows.put(name, sums);
    }
    for (int i = 0; i < differences.length; i++) {
      sums.changes()[i] += differences[i];
      sums.squares()[i] += (long) differences[i] * differences[i];
    }
  }

  /** Returns the score that chance seldom gives to any of the features that have moved. */
  double threshold() {
    long moved =
        rows.values().stream()
            .flatMapToLong(sums -> Arrays.stream(sums.squares()))
            .filter(square -> square > 0)
            .count();
    return -new NormalDistribution(null, 0, 1)
        .inverseCumulativeProbability(FALSE_LEADS / 2 / Math.max(1, moved));
  }

  /** Returns the largest variance among the sums. */
  long noise() {
    return rows.values().stream()
        .flatMapToLong(sums -> Arrays.stream(sums.squares()))
        .max()
        .orElse(0);
  }

  /** Returns the best of the features whose score is {@code margin} above the threshold. */
  List<Cell> leads(double margin) {
    double least = threshold() + margin;
    Map<Cell, Double> scores = new LinkedHashMap<>();
    rows.forEach(
        (name, sums) -> {
          for (int i = 0; i < sums.changes().length; i++) {
            long change = Math.abs(sums.changes()[i]);
            // The score is at most 1.18 times the normal one, which is cheap.
            if (change > 0 && 1.4 * change * change >= least * least * sums.squares()[i]) {
              scores.put(new Cell(name, i), score(change, sums.squares()[i]));
            }
          }
        });
    return scores.entrySet().stream()
        .filter(each -> each.getValue() >= least)
        .sorted(Map.Entry.<Cell, Double>comparingByValue().reversed())
        .limit(MOST_LEADS)
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * Chernoff's bound for so many tosses of a coin. It holds for any whole terms with that variance.
   */
  private static double score(long change, long tosses) {
    double lean = (double) change / tosses;
    double against = lean < 1 ? (1 - lean) * StrictMath.log1p(-lean) : 0;
    return Math.sqrt(tosses * ((1 + lean) * StrictMath.log1p(lean) + against));
  }
}
