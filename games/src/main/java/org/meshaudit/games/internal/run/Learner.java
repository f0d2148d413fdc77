package org.meshaudit.games.internal.run;

import java.util.Iterator;
import java.util.function.Predicate;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Strategy;
import org.meshaudit.games.strategy.View;

/** A strategy for a guessing game that is trained on trials of its own, frozen, and then scored. */
public interface Learner extends Strategy {
  /** The views of two trials with the same coins. */
  record Twins(View zero, View one) {}

  /** A guess that no longer changes, and in plain words what it looks at. */
  record Frozen(Predicate<View> guess, String tell) {}

  Scene scene();

  /**
   * Returns how many times the usual number of examples it wants. A cheap scene can afford more.
   */
  default int effort() {
    return 1;
  }

  /** Learns from as many of {@code examples} as it needs. Each is played when it is asked for. */
  Frozen train(Iterator<Twins> examples);
}
