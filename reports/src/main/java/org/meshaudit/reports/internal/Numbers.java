package org.meshaudit.reports.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.meshaudit.games.Advantage;

/** How figures are written for people, in every locale. */
public final class Numbers {
  private Numbers() {}

  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Returns, say, "1 trial" or "2,048 trials". */
  public static String counted(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns a setting as it would be typed. */
  public static String exact(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Returns a measurement to some significant digits. */
  public static String rounded(double value, int digits) {
    return exact(BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue());
  }

  public static String estimate(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }

  /** Rounds outward, so that the interval shown holds the true one. */
  public static String interval(Advantage advantage) {
    return "["
        + bound(advantage.lower(), RoundingMode.FLOOR)
        + ", "
        + bound(advantage.upper(), RoundingMode.CEILING)
        + "]";
  }

  private static String bound(double value, RoundingMode mode) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(2, mode))
        .stripTrailingZeros()
        .toPlainString();
  }
}
