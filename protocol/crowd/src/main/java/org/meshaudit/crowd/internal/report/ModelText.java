package org.meshaudit.crowd.internal.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meshaudit.crowd.internal.AirStatistics;
import org.meshaudit.crowd.internal.Bandwidth;
import org.meshaudit.crowd.internal.Capacity;
import org.meshaudit.crowd.internal.Crowd;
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
        .append(placing(run.scenario().crowd()))
        .append('\n')
        .append(settings(run.scenario(), "\n"))
        .append("\n\n");
    measures(run)
        .forEach((name, value) -> text.append("%-22s".formatted(name)).append(value).append('\n'));
    return text.toString();
  }

  public static String of(List<Capacity> row, Capacity.Criterion criterion) {
    CrowdScenario scenario = row.get(0).scenario();
    StringBuilder text = new StringBuilder(settings(scenario, "\n"));
    if (scenario.radio().bluetooth().isPresent()) {
      return text + onBluetooth(row, criterion);
    }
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

  private static String onBluetooth(List<Capacity> row, Capacity.Criterion criterion) {
    StringBuilder text = new StringBuilder("\nMost devices with ");
    text.append(FigureFormat.percent(criterion.minDelivered()))
        .append(" delivered in 2 min, and no worse in the last third\n\n")
        .append(line("Spacing", "Capacity", "p50 to all", "In 2 min"));
    for (Capacity capacity : row) {
      List<Double> toAll =
          capacity.run().delivery().map(DeliveryStatistics::toAll).orElse(List.of());
      text.append(
          line(
              FigureFormat.exact(capacity.scenario().crowd().spacingFeet()) + " ft",
              devices(capacity),
              toAll.size() > 50 ? FigureFormat.brief(toAll.get(50)) + " s" : "never",
              inTime(capacity.run())));
    }
    return text.toString();
  }

  /** Returns one line about one run of many. */
  public static String progress(RunMeasurements run) {
    CrowdScenario scenario = run.scenario();
    return "%s, %s ft, %s devices: p95 %s Mb/s, delivered in 2 min %s%s"
        .formatted(
            FigureFormat.label(scenario.protocol().relay()),
            FigureFormat.exact(scenario.crowd().spacingFeet()),
            FigureFormat.count(scenario.crowd().devices()),
            FigureFormat.exact(FigureFormat.rounded(run.bandwidth().percentile(95), 4)),
            inTime(run),
            scenario.radio().bluetooth().isPresent() ? ", " + trend(run) : "");
  }

  public static String devices(Capacity capacity) {
    return capacity.devices() == 0
        ? "under " + Capacity.STEP
        : FigureFormat.count(capacity.devices()) + (capacity.atLeast() ? " or more" : "");
  }

  public static String describe(CrowdScenario scenario) {
    String placing = placing(scenario.crowd());
    return Character.toUpperCase(placing.charAt(0))
        + placing.substring(1)
        + ". "
        + settings(scenario, ". ");
  }

  public static Map<String, String> measures(RunMeasurements run) {
    Bandwidth bandwidth = run.bandwidth();
    double limit = run.scenario().radio().limitMbps();
    Map<String, String> measures = new LinkedHashMap<>();
    measures.put(
        "Bandwidth, Mb/s",
        "mean " + FigureFormat.brief(bandwidth.mean()) + ", " + quantiles(bandwidth.percentiles()));
    boolean bluetooth = run.scenario().radio().bluetooth().isPresent();
    if (!bluetooth) {
      measures.put(
          "Limit",
          "p95 is "
              + (bandwidth.percentile(95) < limit ? "below " : "NOT below ")
              + FigureFormat.exact(limit)
              + " Mb/s");
    }
    measures.put(
        "Mean by kind, Mb/s",
        Arrays.stream(TrafficKind.values())
            .filter(kind -> bandwidth.mean(kind) > 0)
            .map(kind -> FigureFormat.label(kind) + " " + FigureFormat.brief(bandwidth.mean(kind)))
            .collect(Collectors.joining(", ")));
    run.air().ifPresent(air -> measure(air, measures));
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
    if (bluetooth) {
      String thirds =
          delivery.lastThirds().stream()
              .map(
                  third ->
                      "%s in 2 min, mean %s s"
                          .formatted(
                              FigureFormat.percent(third.inTime()),
                              FigureFormat.brief(third.meanSeconds())))
              .collect(Collectors.joining("; then "));
      measures.put("Last two thirds", trend(run) + (thirds.isEmpty() ? "" : ": " + thirds));
    }
    if (delivery.returned() > 0) {
      measures.put(
          "Back after expiry",
          FigureFormat.brief(delivery.returned()) + " times for each message and device");
    }
    return measures;
  }

  private static void measure(AirStatistics air, Map<String, String> measures) {
    measures.put(
        "Frames a second",
        "%s sent and %s in range, of which %s%% received"
            .formatted(
                FigureFormat.brief(air.sent()),
                FigureFormat.brief(air.inRange()),
                FigureFormat.brief(100 * air.received())));
    air.nearHostile()
        .ifPresent(
            near ->
                measures.put(
                    "Near the hostile one",
                    "%s devices, %s frames a second sent, delivered in 2 min %s"
                        .formatted(
                            FigureFormat.count(near.devices()),
                            FigureFormat.brief(near.sent()),
                            near.inTime().map(FigureFormat::percent).orElse("unknown"))));
  }

  /** Says whether the run's last third was worse than the one before. */
  public static String trend(RunMeasurements run) {
    return run.delivery()
        .filter(delivery -> !delivery.lastThirds().isEmpty())
        .map(delivery -> delivery.isSteady() ? "steady" : "getting worse")
        .orElse("too short to show a trend");
  }

  private static String placing(Crowd crowd) {
    return crowd.movement().isPresent()
        ? "moving as a file says"
        : FigureFormat.exact(crowd.spacingFeet()) + " ft apart";
  }

  private static String settings(CrowdScenario scenario, String separator) {
    RelaySettings protocol = scenario.protocol();
    Radio radio = scenario.radio();
    Crowd crowd = scenario.crowd();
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
                radio.link()
                    + radio
                        .bluetooth()
                        .map(
                            real -> ", advertising on " + real.phy() + ", " + real.scan() + " scan")
                        .orElse(" frames on an ideal radio"),
                FigureFormat.exact(radio.rangeFeet()),
                FigureFormat.brief(100 * radio.loss()),
                radio.sendCap() > 0
                    ? ", at most " + FigureFormat.exact(radio.sendCap()) + " frames a second"
                    : ""),
        "Run: %s%s min, seed %s%s"
            .formatted(
                crowd.movement().isPresent()
                    ? ""
                    : FigureFormat.label(crowd.placement())
                        + (crowd.moving()
                            ? " placement, moving, "
                            : " placement, standing still, "),
                FigureFormat.exact(scenario.minutes()),
                scenario.seed(),
                scenario.hostile().isEmpty()
                    ? ""
                    : scenario.hostile().stream()
                        .map(FigureFormat::label)
                        .collect(
                            Collectors.joining(", ", separator + "One hostile device: ", ""))));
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
