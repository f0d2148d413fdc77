package org.meshaudit.cli.internal.model.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.meshaudit.crowd.internal.Bandwidth;
import org.meshaudit.crowd.internal.FigureFormat;
import org.meshaudit.reports.internal.plot.Series;
import org.meshaudit.reports.internal.plot.Series.Mark;
import org.meshaudit.reports.internal.plot.Series.Point;

/** The model's measurements as lines of a chart. */
final class ModelSeries {
  private ModelSeries() {}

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
        Series.GREY,
        Mark.LIMIT,
        List.of(new Point(mbps, 0), new Point(mbps, 100)));
  }
}
