package org.meshaudit.games.internal.run;

import org.meshaudit.games.Property;
import org.meshaudit.games.internal.stats.Measure;

/**
 * One strategy in one game.
 *
 * @param knownLimit whether it measures an accepted leak, and so decides nothing
 * @param conversations for a search, how many it plays at the quick profile's usual effort
 */
public record Check(
    String id,
    String description,
    Property property,
    Measure measure,
    boolean knownLimit,
    int conversations) {
  public Check(String id, String description, Property property, Measure measure) {
    this(id, description, property, measure, false, 0);
  }

  /** Returns the property of a strategy that names none. */
  public static Property usualProperty(String id) {
    String game = id.replaceFirst("/.*", "");
    return switch (game) {
      case "cover" -> Property.ACTIVITY;
      case "mint" -> Property.AUTHENTICITY;
      default -> Property.byId(game).orElse(Property.RECEIVER);
    };
  }
}
