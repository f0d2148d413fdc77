package org.meshaudit.reports.internal.plot;

import java.util.List;
import java.util.stream.Stream;

/** A plot, drawn as inline SVG of 400 by 270. */
public record Chart(String title, String xLabel, String yLabel, List<Series> series) {
  public Axis horizontal() {
    return Axis.covering(points().mapToDouble(Series.Point::x).max().orElse(0), 58, 384);
  }

  public Axis vertical() {
    return Axis.covering(points().mapToDouble(Series.Point::y).max().orElse(0), 228, 12);
  }

  private Stream<Series.Point> points() {
    return series.stream().flatMap(one -> one.points().stream());
  }
}
