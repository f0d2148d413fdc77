package org.meshaudit.reports.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.meshaudit.games.internal.run.CheckResult;

/**
 * An axis of advantages from 0 to 1. It is linear up to {@code knee} and logarithmic beyond, since
 * the bounds of one audit span several powers of ten, and a lower bound of 0 must have a place.
 */
public record Scale(double knee) {
  private static final double MIN_TICK_GAP = 0.16;

  public static Scale of(List<CheckResult> checks) {
    return new Scale(checks.stream().mapToDouble(CheckResult::epsilon).min().orElse(1) / 3);
  }

  /** Returns the place of an advantage, from 0 to 1. */
  public double place(double advantage) {
    return Math.log1p(Math.max(0, Math.min(1, advantage)) / knee) / Math.log1p(1 / knee);
  }

  public String percent(double advantage) {
    return coordinate(100 * place(advantage)) + "%";
  }

  /** Returns the width of the axis from an advantage up to 1. */
  public String percentAbove(double advantage) {
    return coordinate(100 - 100 * place(advantage)) + "%";
  }

  /** Returns 0, and the powers of ten that have room for a label. */
  public List<Double> ticks() {
    List<Double> ticks = new ArrayList<>(List.of(0.0, 1.0));
    for (int power = 1; place(Math.pow(10, -power)) >= MIN_TICK_GAP; power++) {
      double tick = 1 / Math.pow(10, power);
      if (place(ticks.get(1)) - place(tick) >= MIN_TICK_GAP) {
        ticks.add(1, tick);
      }
    }
    return ticks;
  }

  static String coordinate(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }
}
