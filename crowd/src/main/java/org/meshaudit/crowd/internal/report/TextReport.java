package org.meshaudit.crowd.internal.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meshaudit.crowd.internal.Bandwidth;
import org.meshaudit.crowd.internal.Capacity;
import org.meshaudit.crowd.internal.Delivery;
import org.meshaudit.crowd.internal.Figures;
import org.meshaudit.crowd.internal.Outcome;
import org.meshaudit.crowd.internal.Protocol;
import org.meshaudit.crowd.internal.Radio;
import org.meshaudit.crowd.internal.Scenario;
import org.meshaudit.crowd.internal.Traffic;

/** Results for a terminal. */
public final class TextReport {
  private TextReport() {}

  public static String of(Outcome run) {
    StringBuilder text = new StringBuilder();
    text.append(Figures.count(run.scenario().crowd().devices()))
        .append(" devices, ")
        .append(Figures.exact(run.scenario().crowd().spacingFeet()))
        .append(" ft apart\n")
        .append(settings(run.scenario(), "\n"))
        .append("\n\n");
    measures(run)
        .forEach((name, value) -> text.append("%-22s".formatted(name)).append(value).append('\n'));
    return text.toString();
  }

  public static String of(List<Capacity> row, Capacity.Criterion criterion) {
    Scenario scenario = row.get(0).scenario();
    StringBuilder text = new StringBuilder(settings(scenario, "\n"));
    text.append("\nMost devices with p")
        .append(criterion.percentile())
        .append(" below ")
        .append(Figures.exact(scenario.radio().limitMbps()))
        .append(" Mb/s");
    if (criterion.minDelivered() > 0) {
      text.append(" and ")
          .append(Figures.percent(criterion.minDelivered()))
          .append(" delivered in 2 min");
    }
    text.append("\n\n")
        .append(line("Spacing", "Capacity", "p" + criterion.percentile() + ", Mb/s", "In 2 min"));
    for (Capacity capacity : row) {
      text.append(
          line(
              Figures.exact(capacity.scenario().crowd().spacingFeet()) + " ft",
              devices(capacity),
              Figures.exact(
                  Figures.rounded(
                      capacity.run().bandwidth().percentile(criterion.percentile()), 4)),
              inTime(capacity.run())));
    }
    return text.toString();
  }

  /** Returns one line about one run of many. */
  public static String progress(Outcome run) {
    Scenario scenario = run.scenario();
    return "%s, %s ft, %s devices: p95 %s Mb/s, delivered in 2 min %s"
        .formatted(
            Figures.label(scenario.protocol().relay()),
            Figures.exact(scenario.crowd().spacingFeet()),
            Figures.count(scenario.crowd().devices()),
            Figures.exact(Figures.rounded(run.bandwidth().percentile(95), 4)),
            inTime(run));
  }

  static String devices(Capacity capacity) {
    return capacity.devices() == 0
        ? "under " + Capacity.STEP
        : Figures.count(capacity.devices()) + (capacity.atLeast() ? " or more" : "");
  }

  static String describe(Scenario scenario) {
    return Figures.exact(scenario.crowd().spacingFeet()) + " ft apart. " + settings(scenario, ". ");
  }

  static Map<String, String> measures(Outcome run) {
    Bandwidth bandwidth = run.bandwidth();
    double limit = run.scenario().radio().limitMbps();
    Map<String, String> measures = new LinkedHashMap<>();
    measures.put(
        "Bandwidth, Mb/s",
        "mean " + Figures.brief(bandwidth.mean()) + ", " + quantiles(bandwidth.percentiles()));
    measures.put(
        "Limit",
        "p95 is "
            + (bandwidth.percentile(95) < limit ? "below " : "NOT below ")
            + Figures.exact(limit)
            + " Mb/s");
    measures.put(
        "Mean by kind, Mb/s",
        Arrays.stream(Traffic.values())
            .filter(kind -> bandwidth.mean(kind) > 0)
            .map(kind -> Figures.label(kind) + " " + Figures.brief(bandwidth.mean(kind)))
            .collect(Collectors.joining(", ")));
    Delivery delivery = run.delivery().orElse(null);
    if (delivery == null) {
      measures.put("Delivered", "not measured: no message was 2 minutes old at the end");
      return measures;
    }
    measures.put(
        "Delivered",
        "%s, and %s within 2 min (%s messages)"
            .formatted(
                Figures.percent(delivery.delivered()),
                inTime(run),
                Figures.count(delivery.messages())));
    measures.put("Seconds to a device", quantiles(delivery.toDevice()));
    measures.put("Seconds to all", quantiles(delivery.toAll()));
    if (delivery.returned() > 0) {
      measures.put(
          "Back after expiry",
          Figures.brief(delivery.returned()) + " times for each message and device");
    }
    return measures;
  }

  private static String settings(Scenario scenario, String separator) {
    Protocol protocol = scenario.protocol();
    Radio radio = scenario.radio();
    return String.join(
        separator,
        "Relay: %s%s%s, a message per %s s%s"
            .formatted(
                Figures.label(protocol.relay()),
                protocol.powerControl() ? ", power control" : "",
                protocol.cliques() ? ", cliques" : "",
                Figures.exact(protocol.sendSeconds()),
                protocol.relay() == Protocol.Broadcast.SIMPLE
                    ? ""
                    : ", a digest per " + Figures.exact(protocol.digestSeconds()) + " s"),
        "Radio: %s, %s ft, %s%% loss%s"
            .formatted(
                radio.link(),
                Figures.exact(radio.rangeFeet()),
                Figures.brief(100 * radio.loss()),
                radio.sendCap() > 0
                    ? ", at most " + Figures.exact(radio.sendCap()) + " frames a second"
                    : ""),
        "Run: %s placement, %s, %s min, seed %s"
            .formatted(
                Figures.label(scenario.crowd().placement()),
                scenario.crowd().moving() ? "moving" : "standing still",
                Figures.exact(scenario.minutes()),
                scenario.seed()));
  }

  private static String quantiles(List<Double> percentiles) {
    return IntStream.of(50, 95, 99, 100)
        .mapToObj(
            rank ->
                (rank == 100 ? "max " : "p" + rank + " ")
                    + (rank < percentiles.size() ? Figures.brief(percentiles.get(rank)) : "never"))
        .collect(Collectors.joining(", "));
  }

  private static String inTime(Outcome run) {
    return run.delivery().map(delivery -> Figures.percent(delivery.inTime())).orElse("unknown");
  }

  private static String line(String spacing, String capacity, String load, String delivered) {
    return "%8s %15s %11s %10s".formatted(spacing, capacity, load, delivered) + "\n";
  }
}
