package org.meshaudit.games.internal.run;

import java.util.List;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.stats.Outcome;

/** Plays the samples of a prepared experiment, from many threads at once. */
@FunctionalInterface
public interface Sampler {
  /** Returns an outcome for each of {@code live}, as a function of the coins alone. */
  List<Outcome> sample(List<Check> live, OpenTarget arena, Coins coins);

  /**
   * Adds to a failure what happened in it, usually by playing its witness again. It may also lower
   * the verdict to inconclusive.
   *
   * @param witness the coins of the first sample that counted against the target
   */
  default CheckResult explain(CheckResult failure, OpenTarget arena, Coins witness) {
    return failure;
  }
}
