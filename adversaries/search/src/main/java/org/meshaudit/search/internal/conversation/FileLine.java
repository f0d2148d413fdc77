package org.meshaudit.search.internal.conversation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.internal.BadInputException;

/** The words of one line of a conversation file. Whatever is wrong with them names the line. */
public final class FileLine {
  private final String file;
  private final int number;
  private final Deque<String> words = new ArrayDeque<>();

  FileLine(String file, int number, String text) {
    this.file = file;
    this.number = number;
    Stream.of(text.replaceFirst("#.*", "").split("[\\s\\p{Z}]+", -1))
        .filter(word -> !word.isEmpty())
        .forEach(words::add);
  }

  boolean isSpent() {
    return words.isEmpty();
  }

  /** Takes the next word as it was typed. */
  String typed(String wanted) {
    require(!isSpent(), "the line ends where " + wanted + " should be");
    return words.remove();
  }

  String word(String wanted) {
    return typed(wanted).toLowerCase(Locale.ROOT);
  }

  int number(int least, int most) {
    return number(word("a number"), least, most);
  }

  int number(String digits, int least, int most) {
    require(
        digits.matches("[0-9]{1,10}")
            && Long.parseLong(digits) >= least
            && Long.parseLong(digits) <= most,
        "'" + quote(digits) + "' is not a whole number from " + least + " to " + most);
    return Integer.parseInt(digits);
  }

  <E extends Enum<E>> E choice(E[] values, String word) {
    return find(values, word)
        .orElseThrow(
            () ->
                error(
                    "'"
                        + quote(word)
                        + "' is none of "
                        + Stream.of(values).map(Move::name).collect(Collectors.joining(", "))
                        + "."));
  }

  void requireSpent() {
    require(isSpent(), "'" + quote(String.valueOf(words.peek())) + "' is one word too many");
  }

  void require(boolean holds, String problem) {
    if (!holds) {
      throw error(problem + ".");
    }
  }

  BadInputException error(String problem) {
    return new BadInputException(file + ", line " + number + ": " + problem);
  }

  static <E extends Enum<E>> Optional<E> find(E[] values, String word) {
    return Stream.of(values).filter(each -> Move.name(each).equals(word)).findFirst();
  }

  static String quote(String word) {
    return word.length() > 40 ? word.substring(0, 40) + "..." : word;
  }
}
