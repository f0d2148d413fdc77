package org.meshaudit.traces.internal.air;

/** English for messages. */
public final class EnglishText {
  private EnglishText() {}

  /** Adds a full stop, and a capital unless the text starts with an address. */
  public static String sentence(String text) {
    boolean word = text.matches("(?s)[a-z]+( |: ).*");
    return (word ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text) + ".";
  }

  /** Returns "1 frame" or "2 frames". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : noun.endsWith("s") ? "es" : "s");
  }
}
