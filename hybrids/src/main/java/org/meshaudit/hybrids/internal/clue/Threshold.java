package org.meshaudit.hybrids.internal.clue;

import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.meshaudit.games.strategy.View;

/** A guess from one clue: true when it is at least {@code cut}, or else when it is below. */
public record Threshold(
    Function<View, Map<String, Integer>> clues, String clue, int cut, boolean atLeast)
    implements Predicate<View> {

  @Override
  public boolean test(View view) {
    return holds(clues.apply(view));
  }

  public String words() {
    return clue + (atLeast ? " is at least " : " is below ") + cut;
  }

  boolean holds(Map<String, Integer> values) {
    return (values.getOrDefault(clue, 0) >= cut) == atLeast;
  }
}
