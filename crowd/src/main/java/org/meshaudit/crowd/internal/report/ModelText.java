package org.meshaudit.crowd.internal.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meshaudit.crowd.internal.Bandwidth;
import org.meshaudit.crowd.internal.Capacity;
import org.meshaudit.crowd.internal.CrowdScenario;
import org.meshaudit.crowd.internal.DeliveryStatistics;
import org.meshaudit.crowd.internal.FigureFormat;
import org.meshaudit.crowd.internal.FriendTagCost;
import org.meshaudit.crowd.internal.Radio;
import org.meshaudit.crowd.internal.RelaySettings;
import org.meshaudit.crowd.internal.RunMeasurements;
import org.meshaudit.crowd.internal.TrafficKind;

/** Results for a terminal. */
public final class ModelText {
  private ModelText() {}

  public static String of(FriendTagCost cost) {
    return "Trial decryption  "
        + FigureFormat.brief(cost.decryptionMicros())
        + " microseconds a message\n"
        + "Per-friend MAC    "
        + FigureFormat.brief(cost.perFriendMicros())
        + " microseconds a message and friend\n"
        + "The MAC stops paying at about "
        + FigureFormat.count(cost.breakEven())
        + " friends.\n";
  }

  public static String of(RunMeasurements run) {
    StringBuilder text = new StringBuilder();
    text.append(FigureFormat.count(run.scenario().crowd().devices()))
        .append(" devices, ")
        .append(FigureFormat.exact(run.scenario().crowd().spacingFeet()))
        .append(" ft apart\n")
        .append(settings(run.scenario(), "\n"))
        .append("\n\n");
    measures(run)
        .forEach((name, value) -> text.append("%-22s".formatted(name)).append(value).append('\n'));
    return text.toString();
  }

  public static String of(List<Capacity> row, Capacity.Criterion criterion) {
    CrowdScenario scenario = row.get(0).scenario();
    StringBuilder text = new StringBuilder(settings(scenario, "\n"));
    text.append("\nMost devices with p")
        .append(criterion.percentile())
        .append(" below ")
        .append(FigureFormat.exact(scenario.radio().limitMbps()))
        .append(" Mb/s");
    if (criterion.minDelivered() > 0) {
      text.append(" and ")
          .append(FigureFormat.percent(criterion.minDelivered()))
          .append(" delivered in 2 min");
    }
    text.append("\n\n")
        .append(line("Spacing", "Capacity", "p" + criterion.percentile() + ", Mb/s", "In 2 min"));
    for (Capacity capacity : row) {
      text.append(
          line(
              FigureFormat.exact(capacity.scenario().crowd().spacingFeet()) + " ft",
              devices(capacity),
              FigureFormat.exact(
                  FigureFormat.rounded(
                      capacity.run().bandwidth().percentile(criterion.percentile()), 4)),
              inTime(capacity.run())));
    }
    return text.toString();
  }

  /** Returns one line about one run of many. */
  public static String progress(RunMeasurements run) {
    CrowdScenario scenario = run.scenario();
    return "%s, %s ft, %s devices: p95 %s Mb/s, delivered in 2 min %s"
        .formatted(
            FigureFormat.label(scenario.protocol().relay()),
            FigureFormat.exact(scenario.crowd().spacingFeet()),
            FigureFormat.count(scenario.crowd().devices()),
            FigureFormat.exact(FigureFormat.rounded(run.bandwidth().percentile(95), 4)),
            inTime(run));
  }

  public static String devices(Capacity capacity) {
    return capacity.devices() == 0
        ? "under " + Capacity.STEP
        : FigureFormat.count(capacity.devices()) + (capacity.atLeast() ? " or more" : "");
  }

  public static String describe(CrowdScenario scenario) {
    return FigureFormat.exact(scenario.crowd().spacingFeet())
        + " ft apart. "
        + settings(scenario, ". ");
  }

  public static Map<String, String> measures(RunMeasurements run) {
    Bandwidth bandwidth = run.bandwidth();
    double limit = run.scenario().radio().limitMbps();
    Map<String, String> measures = new LinkedHashMap<>();
    measures.put(
        "Bandwidth, Mb/s",
        "mean " + FigureFormat.brief(bandwidth.mean()) + ", " + quantiles(bandwidth.percentiles()));
    measures.put(
        "Limit",
        "p95 is "
            + (bandwidth.percentile(95) < limit ? "below " : "NOT below ")
            + FigureFormat.exact(limit)
            + " Mb/s");
    measures.put(
        "Mean by kind, Mb/s",
        Arrays.stream(TrafficKind.values())
            .filter(kind -> bandwidth.mean(kind) > 0)
            .map(kind -> FigureFormat.label(kind) + " " + FigureFormat.brief(bandwidth.mean(kind)))
            .collect(Collectors.joining(", ")));
    DeliveryStatistics delivery = run.delivery().orElse(null);
    if (delivery == null) {
      measures.put("Delivered", "not measured: no message was 2 minutes old at the end");
      return measures;
    }
    measures.put(
        "Delivered",
        "%s, and %s within 2 min (%s messages)"
            .formatted(
                FigureFormat.percent(delivery.delivered()),
                inTime(run),
                FigureFormat.count(delivery.messages())));
    measures.put("Seconds to a device", quantiles(delivery.toDevice()));
    measures.put("Seconds to all", quantiles(delivery.toAll()));
    if (delivery.returned() > 0) {
      measures.put(
          "Back after expiry",
          FigureFormat.brief(delivery.returned()) + " times for each message and device");
    }
    return measures;
  }

  private static String settings(CrowdScenario scenario, String separator) {
    RelaySettings protocol = scenario.protocol();
    Radio radio = scenario.radio();
    return String.join(
        separator,
        "Relay: %s%s%s, a message per %s s%s"
            .formatted(
                FigureFormat.label(protocol.relay()),
                protocol.powerControl() ? ", power control" : "",
                protocol.cliques() ? ", cliques" : "",
                FigureFormat.exact(protocol.sendSeconds()),
                protocol.relay() == RelaySettings.Broadcast.SIMPLE
                    ? ""
                    : ", a digest per " + FigureFormat.exact(protocol.digestSeconds()) + " s"),
        "Radio: %s, %s ft, %s%% loss%s"
            .formatted(
                radio.link(),
                FigureFormat.exact(radio.rangeFeet()),
                FigureFormat.brief(100 * radio.loss()),
                radio.sendCap() > 0
                    ? ", at most " + FigureFormat.exact(radio.sendCap()) + " frames a second"
                    : ""),
        "Run: %s placement, %s, %s min, seed %s"
            .formatted(
                FigureFormat.label(scenario.crowd().placement()),
                scenario.crowd().moving() ? "moving" : "standing still",
                FigureFormat.exact(scenario.minutes()),
                scenario.seed()));
  }

  private static String quantiles(List<Double> percentiles) {
    return IntStream.of(50, 95, 99, 100)
        .mapToObj(
            rank ->
                (rank == 100 ? "max " : "p" + rank + " ")
                    + (rank < percentiles.size()
                        ? FigureFormat.brief(percentiles.get(rank))
                        : "never"))
        .collect(Collectors.joining(", "));
  }

  private static String inTime(RunMeasurements run) {
    return run.delivery()
        .map(delivery -> FigureFormat.percent(delivery.inTime()))
        .orElse("unknown");
  }

  private static String line(String spacing, String capacity, String load, String delivered) {
    return "%8s %15s %11s %10s".formatted(spacing, capacity, load, delivered) + "\n";
  }
}
