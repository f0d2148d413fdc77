package org.meshaudit.reports.internal;

import java.util.Locale;
import java.util.stream.Collectors;

/** Keeps text from users, targets and plugins from acting on a terminal or a viewer. */
public final class Plain {
  private Plain() {}

  /** Returns one line, with controls, direction marks and broken characters spelled out. */
  public static String line(String text) {
    StringBuilder plain = new StringBuilder();
    text.codePoints()
        .forEach(
            c ->
                plain.append(
                    isHarmless(c)
                        ? Character.toString(c)
                        : String.format(Locale.ROOT, "\\u%04x", c)));
    return plain.toString();
  }

  /** As {@link #line}, but line breaks stay. */
  public static String lines(String text) {
    return text.lines().map(Plain::line).collect(Collectors.joining("\n"));
  }

  /** Returns at most {@code length} characters, and three dots if there were more. */
  public static String cut(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length)) + "...";
  }

  /** Breaks text at spaces into indented lines of about 100 columns. */
  public static String wrapped(String text, String indent) {
    StringBuilder out = new StringBuilder(indent);
    int column = indent.length();
    for (String word : line(text).split(" ", -1)) {
      if (column > indent.length()) {
        boolean full = column + word.length() >= 100;
        out.append(full ? "\n" + indent : " ");
        column = full ? indent.length() : column + 1;
      }
      out.append(word);
      column += word.length();
    }
    return out.append('\n').toString();
  }

  private static boolean isHarmless(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> (c & 0xFFFE) != 0xFFFE;
    };
  }
}
