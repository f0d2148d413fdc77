package org.meshaudit.reports.internal.plot;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** One line or set of points in a chart. {@code colour} is from 0 to 5. */
public record Series(String label, int colour, Mark mark, List<Point> points) {
  /** The colour of what is not data. */
  public static final int GREY = 5;

  /** A place in a chart, in the units of its axes. */
  public record Point(double x, double y) {}

  /** How a series is drawn. */
  public enum Mark {
    CURVE,
    MEASURED,
    PUBLISHED,
    LIMIT
  }

  public String polyline(Axis x, Axis y) {
    return points.stream()
        .map(p -> x.pixel(p.x()) + "," + y.pixel(p.y()))
        .collect(Collectors.joining(" "));
  }

  public List<Point> dots() {
    return mark == Mark.MEASURED || mark == Mark.PUBLISHED ? points : List.of();
  }

  public int radius() {
    return mark == Mark.PUBLISHED ? 6 : 3;
  }

  public String cssClass() {
    return mark.name().toLowerCase(Locale.ROOT);
  }

  public String symbol() {
    return switch (mark) {
      case CURVE -> "━";
      case MEASURED -> "●";
      case PUBLISHED -> "○";
      case LIMIT -> "┅";
    };
  }
}
