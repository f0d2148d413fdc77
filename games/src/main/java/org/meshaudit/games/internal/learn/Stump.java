package org.meshaudit.games.internal.learn;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.meshaudit.games.internal.learn.FeatureTable.Cell;
import org.meshaudit.games.strategy.Features;
import org.meshaudit.games.strategy.View;

/**
 * A guess from one feature and one threshold. One feature is enough to win, and it is something
 * that an auditor can look for in the code.
 *
 * @param gain over the training twins, how many more reached the threshold with b = 1 than with 0
 */
public record Stump(Features features, Cell cell, int threshold, int gain)
    implements Predicate<View> {
  /** Returns the first of those with the largest gain, if any has one. */
  public static Optional<Stump> best(Stream<Stump> stumps) {
    return stumps
        .filter(stump -> stump.gain != 0)
        .reduce((best, next) -> Math.abs(next.gain) > Math.abs(best.gain) ? next : best);
  }

  /** Fits a threshold to each cell, on pairs of views with b = 0 and b = 1. */
  public static List<Stump> fit(Features features, List<Cell> cells, List<View[]> examples) {
    // From the highest value down, each threshold takes in the views that have just that value.
    Map<Cell, NavigableMap<Integer, Integer>> balances = new LinkedHashMap<>();
    for (View[] twins : cells.isEmpty() ? List.<View[]>of() : examples) {
      for (int b = 0; b < 2; b++) {
        FeatureTable table = FeatureTable.of(features, twins[b]);
        for (Cell cell : cells) {
          balances
              .computeIfAbsent(cell, unused -> new TreeMap<>(Comparator.reverseOrder()))
              .merge(table.get(cell), 2 * b - 1, Integer::sum);
        }
      }
    }
    List<Stump> stumps = new ArrayList<>();
    balances.forEach(
        (cell, balance) -> {
          Stump best = new Stump(features, cell, balance.firstKey(), 0);
          int gain = 0;
          for (Map.Entry<Integer, Integer> step : balance.entrySet()) {
            gain += step.getValue();
            best =
                Math.abs(gain) > Math.abs(best.gain)
                    ? new Stump(features, cell, step.getKey(), gain)
                    : best;
          }
          stumps.add(best);
        });
    return stumps;
  }

  @Override
  public boolean test(View view) {
    return (FeatureTable.of(features, view).get(cell) >= threshold) == (gain >= 0);
  }

  /** Takes the words for what happens in each world. */
  public String tell(Function<Boolean, String> world) {
    String sign =
        cell.row().startsWith("whether") ? "That is so more often" : "It tends to be higher";
    return "The giveaway is " + cell + ". " + sign + " when " + world.apply(gain >= 0) + ".";
  }
}
