package org.meshaudit.crowd.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.meshaudit.crowd.internal.Bandwidth;
import org.meshaudit.crowd.internal.FigureFormat;
import org.meshaudit.crowd.internal.RunMeasurements;
import org.meshaudit.crowd.internal.TrafficKind;

/** The page of one run. */
public final class RunPage {
  private static final int MOST_POINTS = 300;

  private RunPage() {}

  public static PlotPage of(RunMeasurements run) {
    Bandwidth bandwidth = run.bandwidth();
    int window = (bandwidth.seconds().size() + MOST_POINTS - 1) / MOST_POINTS;
    List<Series> kinds = new ArrayList<>();
    for (TrafficKind kind : TrafficKind.values()) {
      kinds.add(
          Series.overTime(
              FigureFormat.label(kind),
              kinds.size(),
              bandwidth,
              window,
              second -> second.mean(kind)));
    }
    List<Chart> charts = new ArrayList<>();
    charts.add(
        new Chart(
            "Bandwidth",
            "Mb/s",
            "% of device-seconds",
            List.of(
                Series.distribution("all devices", 0, bandwidth.percentiles()),
                Series.limit(run.scenario().radio().limitMbps()))));
    charts.add(
        new Chart(
            "Bandwidth over time",
            "minutes",
            "Mb/s",
            List.of(
                Series.overTime("mean", 0, bandwidth, window, Bandwidth.Second::mean),
                Series.overTime("95th percentile", 1, bandwidth, window, Bandwidth.Second::p95))));
    charts.add(new Chart("Mean bandwidth by kind of frame", "minutes", "Mb/s", kinds));
    run.delivery()
        .ifPresent(
            delivery ->
                charts.add(
                    new Chart(
                        "Delivery time",
                        "seconds",
                        "% delivered",
                        List.of(
                            Series.distribution("to one device", 0, delivery.toDevice()),
                            Series.distribution("to all devices", 1, delivery.toAll())))));
    List<List<String>> table = new ArrayList<>(List.of(List.of("Measure", "Result")));
    ModelText.measures(run).forEach((name, value) -> table.add(List.of(name, value)));
    return new PlotPage(
        "A crowd of " + FigureFormat.count(run.scenario().crowd().devices()) + " devices",
        ModelText.describe(run.scenario()) + ".",
        List.of(
            new PlotPage.Section(
                "Results",
                "Bandwidth is what one device hears and sends. The radio is simulated, without interference.",
                table,
                charts)));
  }
}
