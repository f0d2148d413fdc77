package org.meshaudit.cli.internal.model.page;

import static org.meshaudit.crowd.internal.RelaySettings.Broadcast.HARDENED;
import static org.meshaudit.crowd.internal.RelaySettings.Broadcast.PAPER;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.crowd.internal.Bandwidth;
import org.meshaudit.crowd.internal.Capacity;
import org.meshaudit.crowd.internal.CrowdModel;
import org.meshaudit.crowd.internal.CrowdScenario;
import org.meshaudit.crowd.internal.DeliveryStatistics;
import org.meshaudit.crowd.internal.FigureFormat;
import org.meshaudit.crowd.internal.PublishedFigures;
import org.meshaudit.crowd.internal.Radio;
import org.meshaudit.crowd.internal.RelaySettings;
import org.meshaudit.crowd.internal.RunMeasurements;
import org.meshaudit.crowd.internal.report.ModelText;
import org.meshaudit.reports.internal.Headline;
import org.meshaudit.reports.internal.plot.Chart;
import org.meshaudit.reports.internal.plot.PlotPage;
import org.meshaudit.reports.internal.plot.Series;

/** The plots of the paper's evaluation, run afresh and drawn beside what the authors published. */
public final class PaperEvaluation {
  private final long seed;
  private final UnaryOperator<CrowdScenario> scale;
  private final Consumer<RunMeasurements> progress;

  /** {@code scale} lets a test shrink every run. */
  PaperEvaluation(
      long seed, UnaryOperator<CrowdScenario> scale, Consumer<RunMeasurements> progress) {
    this.seed = seed;
    this.scale = scale;
    this.progress = progress;
  }

  /** Takes a minute or two, and several more for the hardened relay's capacities. */
  public static PlotPage run(long seed, boolean withHardened, Consumer<RunMeasurements> progress) {
    return new PaperEvaluation(seed, UnaryOperator.identity(), progress).page(withHardened);
  }

  PlotPage page(boolean withHardened) {
    Map<RelaySettings.Broadcast, String> carried = new EnumMap<>(RelaySettings.Broadcast.class);
    PlotPage.Section capacities = capacities(withHardened, carried);
    return new PlotPage(
        new Headline(
            "How large a crowd can the mesh carry?",
            "The evaluation of \"Strong Anonymity for Mesh Messaging\" (arXiv 2207.04145), run on meshaudit's model with seed "
                + seed,
            Optional.empty(),
            "With the paper's relay, "
                + carried.get(PAPER)
                + (withHardened ? ". With the hardened relay, " + carried.get(HARDENED) : ""),
            "The radio is simulated, without interference. Unless a plot says otherwise: the paper's relay, a still grid, 5 minutes, a message per 30 s and a digest per 10 s. Rings are the authors' figures."),
        List.of(capacities, agreement(), bandwidths(), digestIntervals(), deliveries(), expiry()));
  }

  /** Notes in {@code carried} what each relay carries at a message per 30 s. */
  private PlotPage.Section capacities(
      boolean withHardened, Map<RelaySettings.Broadcast, String> carried) {
    List<List<String>> table = new ArrayList<>();
    table.add(
        row(
            "Spacing",
            PublishedFigures.SPACINGS.stream().map(feet -> FigureFormat.exact(feet) + " ft")));
    List<Chart> charts = new ArrayList<>();
    List<Series> relays = new ArrayList<>();
    for (PublishedFigures.Row published : PublishedFigures.CAPACITIES) {
      String name = FigureFormat.label(published.relay());
      String title = name + ", a message per " + published.sendSeconds() + " s";
      int colour = published.relay() == PAPER ? 0 : 1;
      table.add(
          row(title + ": published", published.capacities().stream().map(FigureFormat::count)));
      List<Series> pair =
          List.of(
              bySpacing(
                  name,
                  colour,
                  Series.Mark.MEASURED,
                  search(published.relay(), published.sendSeconds(), title, table, carried)),
              bySpacing(
                  name + ", published", colour, Series.Mark.PUBLISHED, published.capacities()));
      if (published.sendSeconds() == 30) {
        relays.addAll(pair);
      } else {
        charts.add(
            new Chart(
                "A message per " + published.sendSeconds() + " s", "spacing, ft", "devices", pair));
      }
    }
    if (withHardened) {
      relays.add(
          bySpacing(
              "hardened",
              2,
              Series.Mark.MEASURED,
              search(HARDENED, 30, "hardened, a message per 30 s", table, carried)));
    }
    charts.add(0, new Chart("A message per 30 s", "spacing, ft", "devices", relays));
    return new PlotPage.Section(
        "Capacity",
        "The most devices, in steps of 100, for which 95% of device-seconds stay below 1.4 Mb/s.",
        table,
        charts);
  }

  private List<Integer> search(
      RelaySettings.Broadcast relay,
      int sendSeconds,
      String title,
      List<List<String>> table,
      Map<RelaySettings.Broadcast, String> carried) {
    List<Capacity> found =
        Capacity.row(
            scale.apply(CrowdScenario.paper(relay, Capacity.STEP, 15, sendSeconds, seed)),
            PublishedFigures.SPACINGS,
            Capacity.Criterion.PAPER,
            progress);
    table.add(row(title + ": this model", found.stream().map(ModelText::devices)));
    if (sendSeconds == 30) {
      Comparator<Capacity> bySpacing =
          Comparator.comparingDouble(each -> each.scenario().crowd().spacingFeet());
      carried.put(
          relay,
          words(Collections.min(found, bySpacing), " devices")
              + ", and "
              + words(Collections.max(found, bySpacing), ""));
    }
    return found.stream().map(Capacity::devices).toList();
  }

  private static String words(Capacity capacity, String noun) {
    double feet = capacity.scenario().crowd().spacingFeet();
    return ModelText.devices(capacity) + noun + " at " + FigureFormat.exact(feet) + " ft apart";
  }

  private PlotPage.Section agreement() {
    List<List<String>> table = new ArrayList<>();
    table.add(
        List.of("Relay", "Devices", "Spacing, ft", "Theirs, Mb/s", "Ours, Mb/s", "Difference"));
    for (PublishedFigures.Mean mean : PublishedFigures.MEANS) {
      double ours = run(mean.scenario(seed)).bandwidth().mean();
      table.add(
          List.of(
              FigureFormat.label(mean.relay()),
              FigureFormat.count(mean.devices()),
              FigureFormat.count(mean.spacingFeet()),
              FigureFormat.brief(mean.mbps()),
              FigureFormat.brief(ours),
              String.format(Locale.ROOT, "%+.1f%%", 100 * (ours / mean.mbps() - 1))));
    }
    return new PlotPage.Section(
        "Agreement with the authors' simulator",
        "Mean bandwidth for each device.",
        table,
        List.of());
  }

  private PlotPage.Section bandwidths() {
    List<Chart> charts = new ArrayList<>();
    for (int feet : List.of(3, 7, 15)) {
      List<Series> series = bySize(feet, run -> run.bandwidth().percentiles());
      series.add(ModelSeries.limit(Radio.IDEAL.limitMbps()));
      charts.add(new Chart(feet + " ft apart", "Mb/s", "% of device-seconds", series));
    }
    return new PlotPage.Section(
        "Bandwidth", "What one device hears and sends in one second.", List.of(), charts);
  }

  private PlotPage.Section digestIntervals() {
    List<Series> dense = new ArrayList<>();
    for (int feet : List.of(3, 5, 7, 10)) {
      dense.add(byInterval(400, feet, dense.size()));
    }
    List<Series> delays = new ArrayList<>();
    for (int seconds : List.of(2, 6, 10, 20)) {
      delays.add(
          ModelSeries.distribution(
              "every " + seconds + " s", delays.size(), toAll(run(paper(400, 15, seconds)))));
    }
    return new PlotPage.Section(
        "The digest interval",
        "Frequent digests fill a dense crowd's air. Rare ones make a sparse crowd's traffic bursty, and its messages slow.",
        List.of(),
        List.of(
            new Chart(
                "400 devices, close together",
                "digest interval, s",
                "95th percentile, Mb/s",
                dense),
            new Chart(
                "1,600 devices, far apart",
                "digest interval, s",
                "95th percentile, Mb/s",
                List.of(byInterval(1_600, 15, 4))),
            new Chart("Delivery to 400 devices, 15 ft apart", "seconds", "% of messages", delays)));
  }

  private PlotPage.Section deliveries() {
    return new PlotPage.Section(
        "Delivery time",
        "The time until a message has reached every device. A curve stops short of 100% by the messages whose digest bit was already taken: those are lost.",
        List.of(),
        Stream.of(5, 10, 15)
            .map(
                feet ->
                    new Chart(
                        feet + " ft apart",
                        "seconds",
                        "% of messages",
                        bySize(feet, PaperEvaluation::toAll)))
            .toList());
  }

  private PlotPage.Section expiry() {
    List<Series> series = new ArrayList<>();
    for (RelaySettings.Broadcast relay : List.of(PAPER, HARDENED)) {
      Bandwidth bandwidth =
          run(CrowdScenario.paper(relay, 100, 15, 30, seed).withMinutes(20)).bandwidth();
      series.add(
          ModelSeries.overTime(
              FigureFormat.label(relay),
              relay == PAPER ? 0 : 2,
              bandwidth,
              30,
              Bandwidth.Second::mean));
    }
    return new PlotPage.Section(
        "Past the first expiry",
        "The paper's runs end at 5 minutes, when the first message expires. Its relay then requests each dropped message again from a neighbour that got it later. The hardened relay remembers what it dropped; the model takes that as given, and tests of real relays confirm it.",
        List.of(),
        List.of(new Chart("100 devices, 15 ft apart", "minutes", "mean, Mb/s", series)));
  }

  private List<Series> bySize(int feet, Function<RunMeasurements, List<Double>> percentiles) {
    List<Series> series = new ArrayList<>();
    for (int devices : List.of(100, 400, 900, 1_600)) {
      series.add(
          ModelSeries.distribution(
              FigureFormat.count(devices) + " devices",
              series.size(),
              percentiles.apply(run(paper(devices, feet, 10)))));
    }
    return series;
  }

  private Series byInterval(int devices, int feet, int colour) {
    return new Series(
        feet + " ft",
        colour,
        Series.Mark.MEASURED,
        Stream.of(2, 4, 6, 10, 14, 20)
            .map(
                seconds ->
                    new Series.Point(
                        seconds, run(paper(devices, feet, seconds)).bandwidth().percentile(95)))
            .toList());
  }

  private CrowdScenario paper(int devices, int feet, int digestSeconds) {
    return CrowdScenario.paper(PAPER, devices, feet, 30, seed)
        .with(RelaySettings.plain(PAPER, 30, digestSeconds));
  }

  private RunMeasurements run(CrowdScenario scenario) {
    RunMeasurements run = CrowdModel.run(scale.apply(scenario));
    progress.accept(run);
    return run;
  }

  private static List<Double> toAll(RunMeasurements run) {
    return run.delivery().map(DeliveryStatistics::toAll).orElse(List.of());
  }

  private static Series bySpacing(
      String label, int colour, Series.Mark mark, List<Integer> devices) {
    return new Series(
        label,
        colour,
        mark,
        IntStream.range(0, devices.size())
            .mapToObj(i -> new Series.Point(PublishedFigures.SPACINGS.get(i), devices.get(i)))
            .toList());
  }

  private static List<String> row(String name, Stream<String> cells) {
    return Stream.concat(Stream.of(name), cells).toList();
  }
}
