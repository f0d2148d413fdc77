package org.meshaudit.protocol.internal;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.RefusedException;

/** The rules for names, which come from other people and end up on screens. */
public final class Names {
  public static final int MAX_BYTES = 32;

  /** Persian and Indic scripts and emoji need the two joiners, so those format characters pass. */
  private static final String JOINERS = "\u200C\u200D";

  private static final String LINE_BREAKS = "\u2028\u2029";

  private Names() {}

  public static void check(String name) {
    if (!allowed(name)) {
      throw new RefusedException(
          RefusedException.Reason.INVALID_NAME,
          "a name has 1 to "
              + MAX_BYTES
              + " bytes of UTF-8, is not blank, and has no control characters");
    }
  }

  /** Returns nothing for malformed UTF-8, or a name that is not allowed. */
  public static Optional<String> decode(Bytes utf8) {
    return Optional.of(utf8.asUtf8())
        .filter(name -> allowed(name) && Bytes.utf8(name).equals(utf8));
  }

  /** Returns one form for all names that differ only in case, spacing or Unicode composition. */
  public static String fold(String name) {
    StringBuilder visible = new StringBuilder();
    Unicode13.normalize(name, Normalizer.Form.NFKC)
        .codePoints()
        .filter(Names::isVisible)
        .forEach(visible::appendCodePoint);
    return Unicode13.map(visible.toString(), known -> known.toLowerCase(Locale.ROOT));
  }

  private static boolean allowed(String name) {
    return name.length() <= MAX_BYTES
        && Bytes.utf8(name).length() <= MAX_BYTES
        && name.codePoints().noneMatch(Names::isForbidden)
        && name.codePoints().anyMatch(Names::isVisible);
  }

  private static boolean isVisible(int codePoint) {
    return !Unicode13.isSeparator(codePoint) && !Unicode13.isFormat(codePoint);
  }

  private static boolean isForbidden(int codePoint) {
    return Character.isISOControl(codePoint)
        || (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE)
        || LINE_BREAKS.indexOf(codePoint) >= 0
        || (Unicode13.isFormat(codePoint) && JOINERS.indexOf(codePoint) < 0);
  }
}
