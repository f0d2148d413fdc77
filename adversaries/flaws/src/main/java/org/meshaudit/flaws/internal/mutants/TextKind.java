package org.meshaudit.flaws.internal.mutants;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;
import org.meshaudit.protocol.Bytes;

/** Texts that an app might treat specially. Random bytes are almost never of any kind. */
enum TextKind {
  CONSTANT("is one byte over and over", "(?s)^(.)\\1*+\\z", "a"),
  PROSE("is words", "^(?=.*[a-z] [A-Za-z])[ -~]*+\\z", "we go to the gate "),
  DIGITS("holds six digits in a row", "[0-9]{6}", "4711081"),
  LINK("holds a link", "https?://|www\\.", "http://example.org/");

  private final String phrase;
  private final Pattern pattern;
  private final String sample;

  TextKind(String phrase, String pattern, String sample) {
    this.phrase = phrase;
    this.pattern = Pattern.compile(pattern);
    this.sample = sample;
  }

  boolean matches(Bytes text) {
    return pattern.matcher(new String(text.toArray(), ISO_8859_1)).find();
  }

  /** Returns a text of this kind, if {@code length} is at least 8. */
  Bytes example(int length) {
    return Bytes.utf8(sample.repeat(length / sample.length() + 1)).slice(0, length);
  }

  @Override
  public String toString() {
    return phrase;
  }
}
