package org.meshaudit.hybrids.internal.hop;

import java.util.Comparator;
import java.util.stream.Stream;
import org.meshaudit.games.strategy.View;
import org.meshaudit.hybrids.internal.clue.Clues;
import org.meshaudit.hybrids.internal.clue.Threshold;
import org.meshaudit.hybrids.internal.clue.Training;

/** Picks the one clue that best tells two hybrids apart. */
final class HopLearner {
  /** There are some hundred clues in the bytes, so weaker evidence for one of them is noise. */
  private static final double CONVINCING = 1e-3;

  private final Training traffic = new Training(Clues::ofTraffic);
  private final Training content = new Training(Clues::ofContent);

  void add(View from, View to) {
    traffic.add(from, to);
    content.add(from, to);
  }

  /**
   * With nothing convincing it guesses by traffic, where a guess does not amount to a coin toss.
   */
  Threshold guess() {
    return Stream.of(traffic, content)
        .flatMap(training -> training.best().stream())
        .filter(best -> best.evidence().showsUp(CONVINCING))
        .max(Comparator.comparingDouble(best -> best.evidence().logWealth()))
        .or(traffic::best)
        .map(Training.Fit::guess)
        .orElseGet(() -> traffic.aboveUsual(Clues.ALL_BYTES));
  }
}
