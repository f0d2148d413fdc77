package org.meshaudit.games.internal.run;

import org.meshaudit.games.Property;
import org.meshaudit.games.SecurityProperty;
import org.meshaudit.games.internal.stats.Measure;

/**
 * One strategy in one game.
 *
 * @param knownLimit whether it measures an accepted leak, and so decides nothing
 * @param conversations for a search, how many it plays at the quick profile's usual effort
 * @param isFile whether it plays a conversation file that the auditor gave
 */
public record Check(
    String id,
    String description,
    SecurityProperty property,
    Measure measure,
    boolean knownLimit,
    int conversations,
    boolean isFile) {
  public Check(String id, String description, SecurityProperty property, Measure measure) {
    this(id, description, property, measure, false, 0, false);
  }

  /** Returns the property of a strategy that names none. */
  public static Property usualProperty(String id) {
    String game = id.replaceFirst("/.*", "");
    return switch (game) {
      case "cover" -> Property.ACTIVITY;
      case "mint" -> Property.AUTHENTICITY;
      case "mconf" -> Property.RECEIVER;
      default -> Property.byId(game).orElse(Property.OTHER);
    };
  }
}
