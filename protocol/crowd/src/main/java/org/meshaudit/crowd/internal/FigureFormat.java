package org.meshaudit.crowd.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers and names as text, the same in every locale. */
public final class FigureFormat {
  private FigureFormat() {}

  /** Returns every digit, and no trailing zero. */
  public static String exact(double value) {
    return Double.isFinite(value)
            && Math.abs(value) < 1e15
            && (value == 0 || Math.abs(value) > 1e-15)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  public static double rounded(double value, int digits) {
    return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
  }

  public static String brief(double value) {
    return exact(rounded(value, 3));
  }

  /** Returns the name that the command line and the reports use. */
  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Rounds down, so that 100% means all. */
  public static String percent(double fraction) {
    return exact(Math.floor(fraction * 100_000) / 1_000) + "%";
  }
}
