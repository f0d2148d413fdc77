package org.meshaudit.games.strategy;

import java.util.List;

/**
 * A strategy for {@code mconf} or {@code cover} that only sets a scene. The audit looks in labelled
 * trials for a feature of the view that follows the hidden bit, and scores it on fresh ones.
 */
public interface Learner extends Strategy {
  /** Returns the scene. The more challenges it has, the fewer trials a faint bias takes. */
  Scene scene();

  /** Returns features to try beside the standard ones: volume, timing, echoes, keys and bits. */
  default List<Features> features() {
    return List.of();
  }

  /** Returns what happens in one world, to follow "when" in a finding. */
  default String world(boolean b) {
    return b ? "b = 1" : "b = 0";
  }
}
