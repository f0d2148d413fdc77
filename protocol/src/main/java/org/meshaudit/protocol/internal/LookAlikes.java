package org.meshaudit.protocol.internal;

import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * Finds names that a reader could take for one another. It covers Latin and the Greek and Cyrillic
 * letters that pass for Latin; only a fingerprint settles the matter.
 */
public final class LookAlikes {
  /** Accents, ASCII punctuation, and the fillers and selectors that draw nothing. */
  private static final Pattern OVERLOOKED =
      Pattern.compile(
          "[\\x{300}-\\x{36F}!-/:-@\\[-`\\{\\}~\\x{115F}\\x{1160}\\x{17B4}\\x{17B5}\\x{180B}-\\x{180F}"
              + "\\x{2800}\\x{FE00}-\\x{FE0F}\\x{E0100}-\\x{E01EF}]");

  /** Each row is a letter, and what resembles it in either case. */
  private static final String[] ROWS = {
    "a\u0430\u03b1\u0251",
    "b\u0432\u03b2\u044c",
    "c\u0441",
    "d\u0501",
    "e\u0435\u03b5",
    "g\u0261",
    "h\u043d\u04bb\u03b7",
    "j\u0458",
    "k\u043a\u03ba",
    "li1|\u0456\u03b9\u0131\u04cf",
    "m\u043c\u03bc",
    "n\u03bd",
    "o0\u043e\u03bf",
    "p\u0440\u03c1",
    "q\u051b",
    "s\u0455",
    "t\u0442\u03c4",
    "w\u051d",
    "x\u0445\u03c7",
    "y\u0443\u03c5\u03b3",
    "z\u03b6"
  };

  private LookAlikes() {}

  public static boolean confusable(String one, String other) {
    return skeleton(one).equals(skeleton(other));
  }

  private static String skeleton(String name) {
    String decomposed = Unicode13.normalize(Names.fold(name), Normalizer.Form.NFD);
    String skeleton = OVERLOOKED.matcher(decomposed).replaceAll("");
    for (String row : ROWS) {
      for (int i = 1; i < row.length(); i++) {
        skeleton = skeleton.replace(row.charAt(i), row.charAt(0));
      }
    }
    return skeleton.replace("rn", "m");
  }
}
