package org.meshaudit.protocol.internal;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.RefusedException;

/** The rules for names, which come from other people and end up on screens. */
public final class Names {
  public static final int MAX_BYTES = 32;

  /** Persian and Indic scripts and emoji need the two joiners, so those format characters pass. */
  private static final Pattern FORBIDDEN =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\p{Cf}&&[^\\x{200C}\\x{200D}]]");

  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Z}\\p{Cf}]");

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
    String composed = Normalizer.normalize(name, Normalizer.Form.NFKC);
    return INVISIBLE.matcher(composed).replaceAll("").toLowerCase(Locale.ROOT);
  }

  private static boolean allowed(String name) {
    return name.length() <= MAX_BYTES
        && Bytes.utf8(name).length() <= MAX_BYTES
        && !FORBIDDEN.matcher(name).find()
        && !fold(name).isEmpty();
  }
}
