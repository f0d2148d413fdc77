package org.meshaudit.protocol.internal;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds names that a reader could take for one another. No list of the characters that pass for
 * Latin letters is complete, so among Latin letters any other character is taken to pass for any.
 * It errs on the side of alike, and only a fingerprint settles the matter.
 */
public final class LookAlikes {
  /** Letters and symbols that draw nothing. */
  private static final Set<Integer> BLANKS = Set.of(0x115F, 0x1160, 0x2800, 0xFFFC, 0x1D159);

  private static final Set<Byte> MARKS_AND_PUNCTUATION =
      Set.of(
          Character.NON_SPACING_MARK,
          Character.ENCLOSING_MARK,
          Character.CONNECTOR_PUNCTUATION,
          Character.DASH_PUNCTUATION,
          Character.START_PUNCTUATION,
          Character.END_PUNCTUATION,
          Character.INITIAL_QUOTE_PUNCTUATION,
          Character.FINAL_QUOTE_PUNCTUATION,
          Character.OTHER_PUNCTUATION);

  /** Scripts in which a whole Latin word can be imitated. */
  private static final Set<UnicodeScript> LATIN_SHAPED =
      Set.of(UnicodeScript.LATIN, UnicodeScript.CHEROKEE, UnicodeScript.LISU);

  /** Letters that look like two others. */
  private static final Map<String, String> PAIRS = Map.of("m", "rn", "w", "vv", "d", "cl");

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
    int[] first = visible(one);
    int[] second = visible(other);
    return passesFor(first, second) || passesFor(second, first);
  }

  private static boolean passesFor(int[] disguise, int[] name) {
    String target = Arrays.stream(name).mapToObj(LookAlikes::shape).collect(joining());
    boolean foreign = isInOneForeignScript(disguise);
    // The lengths of the target's beginnings that the characters so far can pass for.
    BitSet matched = new BitSet();
    matched.set(0);
    for (int character : disguise) {
      String shape = shape(character);
      boolean anyLetter = !foreign && !isAscii(character) && !isUnmistakable(character);
      BitSet next = new BitSet();
      for (int at = matched.nextSetBit(0); at >= 0; at = matched.nextSetBit(at + 1)) {
        for (String reading : anyLetter ? readings(shape, target, at) : List.of(shape)) {
          if (target.startsWith(reading, at)) {
            next.set(at + reading.length());
          }
        }
      }
      matched = next;
    }
    return matched.get(target.length());
  }

  /** Returns what a character that may be any letter can stand for at this place. */
  private static List<String> readings(String shape, String target, int at) {
    List<String> readings = new ArrayList<>(PAIRS.values());
    readings.add(shape);
    if (at < target.length() && isAscii(target.charAt(at))) {
      readings.add(target.substring(at, at + 1));
    }
    return readings;
  }

  private static String shape(int character) {
    String alone = new String(Character.toChars(character));
    String letter =
        Arrays.stream(ROWS)
            .filter(row -> row.contains(alone))
            .findFirst()
            .map(row -> row.substring(0, 1))
            .orElse(alone);
    return PAIRS.getOrDefault(letter, letter);
  }

  private static int[] visible(String name) {
    return Unicode13.normalize(Names.fold(name), Normalizer.Form.NFD)
        .codePoints()
        .filter(character -> !isOverlooked(character))
        .toArray();
  }

  private static boolean isOverlooked(int character) {
    if (isAscii(character)) {
      return !Character.isLetterOrDigit(character) && character != '|';
    }
    return Unicode13.isAssigned(character)
        ? BLANKS.contains(character)
            || MARKS_AND_PUNCTUATION.contains((byte) Character.getType(character))
        : !isUnmistakable(character);
  }

  private static boolean isInOneForeignScript(int[] name) {
    Set<UnicodeScript> scripts =
        Arrays.stream(name)
            .filter(Character::isLetter)
            .mapToObj(UnicodeScript::of)
            .collect(toSet());
    return scripts.size() == 1 && scripts.stream().noneMatch(LATIN_SHAPED::contains);
  }

  /** Korean, Chinese, Japanese and emoji. */
  private static boolean isUnmistakable(int character) {
    return (character >= 0x1100 && character < 0x1200)
        || (character >= 0x2600 && character < 0x27C0)
        || (character >= 0x2E80 && character < 0xA000)
        || (character >= 0x1F000 && character < 0x40000);
  }

  private static boolean isAscii(int character) {
    return character < 0x80;
  }
}
