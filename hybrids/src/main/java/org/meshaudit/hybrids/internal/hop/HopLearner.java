package org.meshaudit.hybrids.internal.hop;

import java.util.Comparator;
import java.util.Iterator;
import java.util.stream.Stream;
import org.meshaudit.games.internal.run.Learner;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.hybrids.internal.clue.Clues;
import org.meshaudit.hybrids.internal.clue.Threshold;
import org.meshaudit.hybrids.internal.clue.Training;

/** Picks the one clue that best tells two hybrids apart, from at most {@code pairs} examples. */
record HopLearner(String id, String description, Scene scene, Hop hop, int pairs)
    implements Learner {

  /** There are some hundred clues in the bytes, so weaker evidence for one of them is noise. */
  private static final double CONVINCING = 1e-3;

  @Override
  public Frozen train(Iterator<Twins> examples) {
    Training traffic = new Training(Clues::ofTraffic);
    Training content = new Training(Clues::ofContent);
    for (int seen = 0; seen < pairs && examples.hasNext(); seen++) {
      Twins twins = examples.next();
      traffic.add(twins.zero(), twins.one());
      content.add(twins.zero(), twins.one());
    }
    Threshold guess =
        Stream.of(traffic, content)
            .flatMap(training -> training.best().stream())
            .filter(best -> best.evidence().showsUp(CONVINCING))
            .max(Comparator.comparingDouble(best -> best.evidence().logWealth()))
            .or(traffic::best)
            .map(Training.Fit::guess)
            .orElseGet(() -> traffic.aboveUsual(Clues.ALL_BYTES));
    return new Frozen(guess, "Eve guesses " + hop.toName() + " when " + guess.words() + ".");
  }
}
