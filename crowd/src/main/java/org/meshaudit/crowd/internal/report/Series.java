package org.meshaudit.crowd.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meshaudit.crowd.internal.Bandwidth;
import org.meshaudit.crowd.internal.FigureFormat;

/** One line or set of points in a chart. {@code colour} is from 0 to 5. */
public record Series(String label, int colour, Mark mark, List<Point> points) {
  /** The colour of what is not data. */
  static final int GREY = 5;

  /** A place in a chart, in the units of its axes. */
  public record Point(double x, double y) {}

  /** How a series is drawn. */
  public enum Mark {
    CURVE,
    MEASURED,
    PUBLISHED,
    LIMIT
  }

  /** Returns the distribution function, in percent, for percentiles from the 0th up. */
  static Series distribution(String label, int colour, List<Double> percentiles) {
    return new Series(
        label,
        colour,
        Mark.CURVE,
        IntStream.range(0, percentiles.size())
            .mapToObj(i -> new Point(percentiles.get(i), i))
            .toList());
  }

  /** Returns a value over time, averaged over {@code window} seconds. */
  static Series overTime(
      String label,
      int colour,
      Bandwidth bandwidth,
      int window,
      ToDoubleFunction<Bandwidth.Second> value) {
    List<Point> points = new ArrayList<>();
    List<Bandwidth.Second> seconds = bandwidth.seconds();
    for (int from = 0; from < seconds.size(); from += window) {
      int to = Math.min(seconds.size(), from + window);
      double mean = seconds.subList(from, to).stream().mapToDouble(value).average().orElseThrow();
      points.add(new Point((from + to) / 120.0, mean));
    }
    return new Series(label, colour, Mark.CURVE, points);
  }

  static Series limit(double mbps) {
    return new Series(
        "limit, " + FigureFormat.exact(mbps) + " Mb/s",
        GREY,
        Mark.LIMIT,
        List.of(new Point(mbps, 0), new Point(mbps, 100)));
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
    return FigureFormat.label(mark);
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
