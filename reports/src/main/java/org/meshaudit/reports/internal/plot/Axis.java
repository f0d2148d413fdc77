package org.meshaudit.reports.internal.plot;

import java.util.List;
import java.util.stream.IntStream;
import org.meshaudit.reports.internal.Numbers;

/** A linear axis from 0, in the pixels {@code from} to {@code to}, with round ticks. */
public record Axis(double tick, int intervals, int from, int to) {
  private static final int MOST_INTERVALS = 6;

  static Axis covering(double most, int from, int to) {
    double span = most > 0 ? most : 1;
    double tick = Math.pow(10, Math.floor(Math.log10(span / MOST_INTERVALS)));
    for (int factor : new int[] {1, 2, 5}) {
      if (tick * factor * MOST_INTERVALS >= span) {
        return over(span, tick * factor, from, to);
      }
    }
    return over(span, tick * 10, from, to);
  }

  public static String label(double value) {
    return value >= 1_000 ? Numbers.count(Math.round(value)) : Numbers.rounded(value, 3);
  }

  public List<Double> ticks() {
    return IntStream.rangeClosed(0, intervals).mapToObj(i -> i * tick).toList();
  }

  public String pixel(double value) {
    return Numbers.exact(Math.round(10 * (from + (to - from) * value / (tick * intervals))) / 10.0);
  }

  private static Axis over(double span, double tick, int from, int to) {
    return new Axis(tick, (int) Math.ceil(span / tick - 1e-9), from, to);
  }
}
