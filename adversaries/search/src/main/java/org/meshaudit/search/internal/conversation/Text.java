package org.meshaudit.search.internal.conversation;

import java.util.EnumSet;
import java.util.List;
import java.util.function.Supplier;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.protocol.Bytes;

/** A kind of text. Its bytes follow from the conversation alone, as an adversary's choice does. */
public enum Text {
  RANDOM,
  ZEROS,
  ONES,
  /** One letter, over and over. */
  CONSTANT,
  PROSE,
  /** A few words, and then zeros. */
  SHORT,
  DIGITS,
  LINK,
  /** Quotes, brackets and the like, which encodings escape. */
  SYMBOLS,
  /** Any of the kinds above, drawn for each message. */
  MIXED,
  /** The bits that {@link #RANDOM} would have, inverted. */
  INVERSE,
  /** The sender's last text again. */
  SAME,
  /** The sender's last text, with one bit changed. */
  NEAR;

  static final List<Text> PLAIN = List.copyOf(EnumSet.range(RANDOM, SYMBOLS));

  private static final String ESCAPED = "\"\"\\\\<>&%'/{},";
  private static final List<String> WORDS =
      List.of(
          "meet at the north gate now help is coming police are here we need water and a medic SOS stay home where are you? yes no OK urgent!"
              .split(" ", -1));

  Bytes make(int length, Bytes last, Coins coins) {
    return switch (this) {
      case RANDOM -> Coins.bytes(coins, length);
      case ZEROS -> Bytes.repeat(0, length);
      case ONES -> Bytes.repeat(0xff, length);
      case CONSTANT -> Bytes.repeat('a' + coins.nextInt(26), length);
      case PROSE -> fill("", length, () -> WORDS.get(coins.nextInt(WORDS.size())) + " ");
      case SHORT ->
          Bytes.concat(
              PROSE.make((length + 3) / 4, last, coins),
              Bytes.repeat(0, length - (length + 3) / 4));
      case DIGITS -> fill("", length, () -> Integer.toString(coins.nextInt(10)));
      case LINK ->
          fill(
              (coins.nextInt(4) == 0 ? "http" : "https") + "://www.example.org/",
              length,
              () -> Character.toString('a' + coins.nextInt(26)));
      case SYMBOLS ->
          fill(
              "",
              length,
              () -> Character.toString(ESCAPED.charAt(coins.nextInt(ESCAPED.length()))));
      case MIXED -> PLAIN.get(coins.nextInt(PLAIN.size())).make(length, last, coins);
      case INVERSE -> invert(RANDOM.make(length, last, coins));
      case SAME -> last.length() == length ? last : RANDOM.make(length, last, coins);
      case NEAR -> SAME.make(length, last, coins).flipBit(coins.nextInt(8 * length));
    };
  }

  private static Bytes fill(String start, int length, Supplier<String> more) {
    StringBuilder text = new StringBuilder(start);
    while (text.length() < length) {
      text.append(more.get());
    }
    return Bytes.utf8(text.substring(0, length));
  }

  private static Bytes invert(Bytes text) {
    byte[] bytes = text.toArray();
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) ~bytes[i];
    }
    return Bytes.of(bytes);
  }
}
