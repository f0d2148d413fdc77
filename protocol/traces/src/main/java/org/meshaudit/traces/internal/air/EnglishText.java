package org.meshaudit.traces.internal.air;

import java.math.BigDecimal;

/** English for messages. */
public final class EnglishText {
  private EnglishText() {}

  /** Adds a full stop, and a capital unless the text starts with an address. */
  public static String sentence(String text) {
    boolean word = text.matches("(?s)[a-z]+( |: ).*");
    return (word ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text) + ".";
  }

  /** Returns "30 s" or "0.25 s", to the millisecond. */
  public static String seconds(long micros) {
    return BigDecimal.valueOf(micros / 1000, 3).stripTrailingZeros().toPlainString() + " s";
  }

  /** Returns "1 frame" or "2 frames". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : noun.endsWith("s") ? "es" : "s");
  }
}
