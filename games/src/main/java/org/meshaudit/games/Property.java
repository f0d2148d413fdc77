package org.meshaudit.games;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The properties that an audit is judged on unless it is told otherwise. Later releases may add
 * more.
 */
public enum Property implements SecurityProperty {
  CONTENT("Outsiders learn nothing of a text, given its length"),
  LENGTH("Outsiders do not learn the length of a text"),
  RECEIVER("Outsiders do not learn whom a message is for"),
  ACTIVITY("Outsiders do not learn whether a user writes at all"),
  AUTHENTICITY("Nobody alters or forges a message"),
  REPLAY("A message is delivered at most once"),
  DELIVERY("Among honest devices, a message with a good path arrives"),
  CENSORSHIP("It still arrives when a neighbour off that path interferes"),
  EXPIRY("A message leaves the air"),
  GROUPS("Group traffic looks like any other and arrives, and nobody abuses a membership"),
  INTRODUCTIONS("Introductions look like any other traffic, and keep to their limits"),
  DISTANCING(
      "No clock singles a device out, and nothing from before distancing links or reaches it"),
  DIRECTORY("The key directory cannot lie unnoticed, and does not list its users"),
  /** Stands for every property that a game defines, such as {@code sender}. Ask for those by id. */
  OTHER("What other games define");

  private final String description;

  Property(String description) {
    this.description = description;
  }

  /** Finds a property by its id in any letter case. */
  public static Optional<Property> byId(String id) {
    return Stream.of(values()).filter(each -> each.name().equalsIgnoreCase(id.strip())).findFirst();
  }

  /** Returns the property in plain words. */
  @Override
  public String description() {
    return description;
  }

  /** Returns the id that options and reports use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
