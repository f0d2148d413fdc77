package org.meshaudit.games.internal.run;

import org.meshaudit.games.internal.stats.Measure;

/**
 * One strategy in one game.
 *
 * @param knownLimit whether it measures an accepted leak, and so decides nothing
 */
public record Check(String id, String description, Measure measure, boolean knownLimit) {
  public Check(String id, String description, Measure measure) {
    this(id, description, measure, false);
  }
}
