package org.meshaudit.games.target;

import java.util.Locale;
import org.meshaudit.protocol.Bytes;

/** The bytes that a target's texts may hold. */
public enum Alphabet {
  /** Any. */
  BYTES,
  /** Those from 32 to 126. */
  ASCII;

  private static final int FIRST = ' ';
  private static final int LAST = '~';

  /** Replaces each byte that is not in the alphabet: 0 by the digit 0, and none by a space. */
  public Bytes fit(Bytes text) {
    if (this == BYTES) {
      return text;
    }
    byte[] fitted = text.toArray();
    for (int i = 0; i < fitted.length; i++) {
      int value = text.get(i);
      if (value < FIRST || value > LAST) {
        fitted[i] = (byte) (FIRST + 1 + (value + '0' - FIRST - 1) % (LAST - FIRST));
      }
    }
    return Bytes.of(fitted);
  }

  /** Returns its name on the bridge. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
