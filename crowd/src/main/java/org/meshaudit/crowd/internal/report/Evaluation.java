package org.meshaudit.crowd.internal.report;

import static org.meshaudit.crowd.internal.Protocol.Broadcast.HARDENED;
import static org.meshaudit.crowd.internal.Protocol.Broadcast.PAPER;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.crowd.internal.Bandwidth;
import org.meshaudit.crowd.internal.Capacity;
import org.meshaudit.crowd.internal.Delivery;
import org.meshaudit.crowd.internal.Figures;
import org.meshaudit.crowd.internal.Model;
import org.meshaudit.crowd.internal.Outcome;
import org.meshaudit.crowd.internal.Protocol;
import org.meshaudit.crowd.internal.Published;
import org.meshaudit.crowd.internal.Radio;
import org.meshaudit.crowd.internal.Scenario;

/** The plots of the paper's evaluation, run afresh and drawn beside what the authors published. */
public final class Evaluation {
  private final long seed;
  private final UnaryOperator<Scenario> scale;
  private final Consumer<Outcome> progress;

  /** {@code scale} lets a test shrink every run. */
  Evaluation(long seed, UnaryOperator<Scenario> scale, Consumer<Outcome> progress) {
    this.seed = seed;
    this.scale = scale;
    this.progress = progress;
  }

  /** Takes a minute or two, and several more for the hardened relay's capacities. */
  public static Page run(long seed, boolean withHardened, Consumer<Outcome> progress) {
    return new Evaluation(seed, UnaryOperator.identity(), progress).page(withHardened);
  }

  Page page(boolean withHardened) {
    return new Page(
        "How large a crowd can the mesh carry?",
        "The evaluation of \"Strong Anonymity for Mesh Messaging\" (arXiv 2207.04145), run on meshaudit's model with seed "
            + seed
            + ". Unless a plot says otherwise: the paper's relay, a still grid, 5 minutes, a message per 30 s and a digest per 10 s. Rings are the authors' figures. The radio is simulated, without interference.",
        List.of(
            capacities(withHardened),
            agreement(),
            bandwidths(),
            digestIntervals(),
            deliveries(),
            expiry()));
  }

  private Page.Section capacities(boolean withHardened) {
    List<List<String>> table = new ArrayList<>();
    table.add(row("Spacing", Published.SPACINGS.stream().map(feet -> Figures.exact(feet) + " ft")));
    List<Chart> charts = new ArrayList<>();
    List<Series> relays = new ArrayList<>();
    for (Published.Row published : Published.CAPACITIES) {
      String name = Figures.label(published.relay());
      String title = name + ", a message per " + published.sendSeconds() + " s";
      int colour = published.relay() == PAPER ? 0 : 1;
      table.add(row(title + ": published", published.capacities().stream().map(Figures::count)));
      List<Series> pair =
          List.of(
              bySpacing(
                  name,
                  colour,
                  Series.Mark.MEASURED,
                  search(published.relay(), published.sendSeconds(), title, table)),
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
              search(HARDENED, 30, "hardened, a message per 30 s", table)));
    }
    charts.add(0, new Chart("A message per 30 s", "spacing, ft", "devices", relays));
    return new Page.Section(
        "Capacity",
        "The most devices, in steps of 100, for which 95% of device-seconds stay below 1.4 Mb/s.",
        table,
        charts);
  }

  private List<Integer> search(
      Protocol.Broadcast relay, int sendSeconds, String title, List<List<String>> table) {
    List<Capacity> found =
        Capacity.row(
            scale.apply(Scenario.paper(relay, Capacity.STEP, 15, sendSeconds, seed)),
            Published.SPACINGS,
            Capacity.Criterion.PAPER,
            progress);
    table.add(row(title + ": this model", found.stream().map(TextReport::devices)));
    return found.stream().map(Capacity::devices).toList();
  }

  private Page.Section agreement() {
    List<List<String>> table = new ArrayList<>();
    table.add(
        List.of("Relay", "Devices", "Spacing, ft", "Theirs, Mb/s", "Ours, Mb/s", "Difference"));
    for (Published.Mean mean : Published.MEANS) {
      double ours = run(mean.scenario(seed)).bandwidth().mean();
      table.add(
          List.of(
              Figures.label(mean.relay()),
              Figures.count(mean.devices()),
              Figures.count(mean.spacingFeet()),
              Figures.brief(mean.mbps()),
              Figures.brief(ours),
              String.format(Locale.ROOT, "%+.1f%%", 100 * (ours / mean.mbps() - 1))));
    }
    return new Page.Section(
        "Agreement with the authors' simulator",
        "Mean bandwidth for each device.",
        table,
        List.of());
  }

  private Page.Section bandwidths() {
    List<Chart> charts = new ArrayList<>();
    for (int feet : List.of(3, 7, 15)) {
      List<Series> series = bySize(feet, run -> run.bandwidth().percentiles());
      series.add(Series.limit(Radio.IDEAL.limitMbps()));
      charts.add(new Chart(feet + " ft apart", "Mb/s", "% of device-seconds", series));
    }
    return new Page.Section(
        "Bandwidth", "What one device hears and sends in one second.", List.of(), charts);
  }

  private Page.Section digestIntervals() {
    List<Series> dense = new ArrayList<>();
    for (int feet : List.of(3, 5, 7, 10)) {
      dense.add(byInterval(400, feet, dense.size()));
    }
    List<Series> delays = new ArrayList<>();
    for (int seconds : List.of(2, 6, 10, 20)) {
      delays.add(
          Series.distribution(
              "every " + seconds + " s", delays.size(), toAll(run(paper(400, 15, seconds)))));
    }
    return new Page.Section(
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

  private Page.Section deliveries() {
    return new Page.Section(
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
                        bySize(feet, Evaluation::toAll)))
            .toList());
  }

  private Page.Section expiry() {
    List<Series> series = new ArrayList<>();
    for (Protocol.Broadcast relay : List.of(PAPER, HARDENED)) {
      Bandwidth bandwidth =
          run(Scenario.paper(relay, 100, 15, 30, seed).withMinutes(20)).bandwidth();
      series.add(
          Series.overTime(
              Figures.label(relay), relay == PAPER ? 0 : 2, bandwidth, 30, Bandwidth.Second::mean));
    }
    return new Page.Section(
        "Past the first expiry",
        "The paper's runs end at 5 minutes, when the first message expires. Its relay then requests each dropped message again from a neighbour that got it later. The hardened relay remembers what it dropped; the model takes that as given, and tests of real relays confirm it.",
        List.of(),
        List.of(new Chart("100 devices, 15 ft apart", "minutes", "mean, Mb/s", series)));
  }

  private List<Series> bySize(int feet, Function<Outcome, List<Double>> percentiles) {
    List<Series> series = new ArrayList<>();
    for (int devices : List.of(100, 400, 900, 1_600)) {
      series.add(
          Series.distribution(
              Figures.count(devices) + " devices",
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

  private Scenario paper(int devices, int feet, int digestSeconds) {
    return Scenario.paper(PAPER, devices, feet, 30, seed)
        .with(Protocol.plain(PAPER, 30, digestSeconds));
  }

  private Outcome run(Scenario scenario) {
    Outcome run = Model.run(scale.apply(scenario));
    progress.accept(run);
    return run;
  }

  private static List<Double> toAll(Outcome run) {
    return run.delivery().map(Delivery::toAll).orElse(List.of());
  }

  private static Series bySpacing(
      String label, int colour, Series.Mark mark, List<Integer> devices) {
    return new Series(
        label,
        colour,
        mark,
        IntStream.range(0, devices.size())
            .mapToObj(i -> new Series.Point(Published.SPACINGS.get(i), devices.get(i)))
            .toList());
  }

  private static List<String> row(String name, Stream<String> cells) {
    return Stream.concat(Stream.of(name), cells).toList();
  }
}
