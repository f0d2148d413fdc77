package org.meshaudit.games.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds what a user probably meant. */
public final class Suggestions {
  private Suggestions() {}

  /** Returns a sentence that names the nearest of {@code known}, or nothing if there are none. */
  public static String didYouMean(String typed, Collection<String> known) {
    String wanted = typed.toLowerCase(Locale.ROOT).replace("*", "");
    return known.stream()
        .min(
            Comparator.comparingInt((String name) -> distance(wanted, name))
                .thenComparing(Comparator.naturalOrder()))
        .map(nearest -> " Did you mean '" + nearest + "'?")
        .orElse("");
  }

  /** Returns whether a word is a slip of the fingers away from another, in any letter case. */
  public static boolean isSlipFor(String typed, String meant) {
    return edits(typed.strip().toLowerCase(Locale.ROOT), meant) <= meant.length() / 3;
  }

  /** The edit distance to the name, or to one of its parts around a slash. */
  private static int distance(String typed, String name) {
    return Stream.concat(Stream.of(name), Arrays.stream(name.split("/", -1)))
        .mapToInt(part -> edits(typed, part))
        .min()
        .orElseThrow();
  }

  private static int edits(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= to.length(); j++) {
        int replace = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
