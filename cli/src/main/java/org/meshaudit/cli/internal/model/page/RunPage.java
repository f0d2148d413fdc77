package org.meshaudit.cli.internal.model.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meshaudit.crowd.internal.Bandwidth;
import org.meshaudit.crowd.internal.Capacity;
import org.meshaudit.crowd.internal.FigureFormat;
import org.meshaudit.crowd.internal.RunMeasurements;
import org.meshaudit.crowd.internal.TrafficKind;
import org.meshaudit.crowd.internal.report.ModelText;
import org.meshaudit.games.Verdict;
import org.meshaudit.reports.internal.Headline;
import org.meshaudit.reports.internal.plot.Chart;
import org.meshaudit.reports.internal.plot.PlotPage;
import org.meshaudit.reports.internal.plot.Series;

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
          ModelSeries.overTime(
              FigureFormat.label(kind),
              kinds.size(),
              bandwidth,
              window,
              second -> second.mean(kind)));
    }
    boolean bluetooth = run.scenario().radio().bluetooth().isPresent();
    Series all = ModelSeries.distribution("all devices", 0, bandwidth.percentiles());
    List<Chart> charts = new ArrayList<>();
    charts.add(
        new Chart(
            "Bandwidth",
            "Mb/s",
            "% of device-seconds",
            bluetooth
                ? List.of(all)
                : List.of(all, ModelSeries.limit(run.scenario().radio().limitMbps()))));
    charts.add(
        new Chart(
            "Bandwidth over time",
            "minutes",
            "Mb/s",
            List.of(
                ModelSeries.overTime("mean", 0, bandwidth, window, Bandwidth.Second::mean),
                ModelSeries.overTime(
                    "95th percentile", 1, bandwidth, window, Bandwidth.Second::p95))));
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
                            ModelSeries.distribution("to one device", 0, delivery.toDevice()),
                            ModelSeries.distribution("to all devices", 1, delivery.toAll())))));
    List<List<String>> table = new ArrayList<>(List.of(List.of("Measure", "Result")));
    ModelText.measures(run).forEach((name, value) -> table.add(List.of(name, value)));
    return new PlotPage(
        bluetooth ? headlineOnBluetooth(run) : headline(run),
        List.of(
            new PlotPage.Section(
                "Results",
                bluetooth
                    ? "Bandwidth is what one device sends and what is sent in its range, received or not. The radio is simulated."
                    : "Bandwidth is what one device hears and sends. The radio is simulated, without interference.",
                table,
                charts)));
  }

  /** A crowd within the limit may still lose messages, so that gets no sign of a pass. */
  private static Headline headline(RunMeasurements run) {
    double needed = run.bandwidth().percentile(95);
    double limit = run.scenario().radio().limitMbps();
    return new Headline(
        title(run),
        ModelText.describe(run.scenario()),
        needed < limit ? Optional.empty() : Optional.of(Verdict.FAIL),
        (needed < limit ? "Within" : "Over") + " the radio's limit, with " + delivered(run),
        "In 95% of seconds a device needs up to "
            + FigureFormat.brief(needed)
            + " Mb/s. The limit is "
            + FigureFormat.exact(limit)
            + " Mb/s.");
  }

  private static Headline headlineOnBluetooth(RunMeasurements run) {
    boolean judged =
        run.delivery().filter(delivery -> !delivery.lastThirds().isEmpty()).isPresent();
    boolean carried = Capacity.Criterion.DELIVERY.isMet(run);
    return new Headline(
        title(run),
        ModelText.describe(run.scenario()),
        judged && !carried ? Optional.of(Verdict.FAIL) : Optional.empty(),
        (judged ? carried ? "Carried" : "Not carried" : "Too short to judge")
            + ", with "
            + delivered(run),
        "A crowd is carried if 99% arrives in 2 minutes and the run's last third is no worse than the one before. This run is "
            + ModelText.trend(run)
            + ".");
  }

  private static String title(RunMeasurements run) {
    return "A crowd of " + FigureFormat.count(run.scenario().crowd().devices()) + " devices";
  }

  private static String delivered(RunMeasurements run) {
    return run.delivery()
        .map(delivery -> FigureFormat.percent(delivery.inTime()) + " delivered in 2 minutes")
        .orElse("delivery not measured");
  }
}
