package org.meshaudit.adversaries.internal.learned;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.meshaudit.games.internal.run.Learner;
import org.meshaudit.games.strategy.View;

/**
 * A guess from one feature and one threshold.
 *
 * @param gain over the training twins, how many more reached the threshold with b = 1 than with b =
 *     0
 */
record Stump(SignTest.Candidate feature, int threshold, int gain) {
  static Stump fit(SignTest.Candidate feature, List<Learner.Twins> examples) {
    // From the highest value down, each threshold takes in the views that have just that value.
    NavigableMap<Integer, Integer> balance = new TreeMap<>(Comparator.reverseOrder());
    for (Learner.Twins twins : examples) {
      balance.merge(feature.value(twins.one()), 1, Integer::sum);
      balance.merge(feature.value(twins.zero()), -1, Integer::sum);
    }
    Stump best = new Stump(feature, balance.isEmpty() ? 1 : balance.firstKey(), 0);
    int gain = 0;
    for (Map.Entry<Integer, Integer> step : balance.entrySet()) {
      gain += step.getValue();
      if (Math.abs(gain) > Math.abs(best.gain)) {
        best = new Stump(feature, step.getKey(), gain);
      }
    }
    return best;
  }

  boolean guess(View view) {
    return (feature.value(view) >= threshold) == (gain >= 0);
  }

  String tell(String whenZero, String whenOne) {
    String what = feature.row().describe(feature.index());
    String sign = what.startsWith("whether") ? "It is so" : "It is at least " + threshold;
    return "The giveaway is "
        + what
        + ". "
        + sign
        + " more often when "
        + (gain >= 0 ? whenOne : whenZero)
        + ".";
  }
}
