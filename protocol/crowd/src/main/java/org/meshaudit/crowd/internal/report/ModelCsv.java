package org.meshaudit.crowd.internal.report;

import java.util.Arrays;
import java.util.List;
import org.meshaudit.crowd.internal.Bandwidth;
import org.meshaudit.crowd.internal.Capacity;
import org.meshaudit.crowd.internal.FigureFormat;
import org.meshaudit.crowd.internal.RunMeasurements;
import org.meshaudit.crowd.internal.TrafficKind;

/** Results for a spreadsheet. Every cell is a number, and the first is the format's version. */
public final class ModelCsv {
  private static final int SCHEMA = 1;

  private ModelCsv() {}

  /** Returns one row for each second. */
  public static String of(RunMeasurements run) {
    StringBuilder csv = new StringBuilder("schema,second,mean_mbps,p95_mbps");
    for (TrafficKind kind : TrafficKind.values()) {
      csv.append(',').append(FigureFormat.label(kind)).append("_mbps");
    }
    int number = 0;
    for (Bandwidth.Second second : run.bandwidth().seconds()) {
      row(csv, number++, second.mean(), second.p95());
      for (TrafficKind kind : TrafficKind.values()) {
        cell(csv, second.mean(kind));
      }
    }
    return csv.append('\n').toString();
  }

  /** Returns one row for each spacing, with the figures of the run at capacity. */
  public static String of(List<Capacity> row) {
    StringBuilder csv =
        new StringBuilder(
            "schema,spacing_ft,capacity,at_least,mean_mbps,p95_mbps,delivered_within_2_min");
    for (Capacity capacity : row) {
      Bandwidth bandwidth = capacity.run().bandwidth();
      row(
          csv,
          capacity.scenario().crowd().spacingFeet(),
          capacity.devices(),
          capacity.atLeast() ? 1 : 0,
          bandwidth.mean(),
          bandwidth.percentile(95));
      csv.append(',')
          .append(capacity.run().delivery().map(d -> FigureFormat.exact(d.inTime())).orElse(""));
    }
    return csv.append('\n').toString();
  }

  private static void row(StringBuilder csv, double... cells) {
    csv.append('\n').append(SCHEMA);
    Arrays.stream(cells).forEach(value -> cell(csv, value));
  }

  private static void cell(StringBuilder csv, double value) {
    csv.append(',').append(FigureFormat.exact(FigureFormat.rounded(value, 6)));
  }
}
