package org.meshaudit.crowd.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.meshaudit.crowd.internal.AirStatistics;
import org.meshaudit.crowd.internal.Bandwidth;
import org.meshaudit.crowd.internal.Bluetooth;
import org.meshaudit.crowd.internal.Capacity;
import org.meshaudit.crowd.internal.Crowd;
import org.meshaudit.crowd.internal.CrowdScenario;
import org.meshaudit.crowd.internal.DeliveryStatistics;
import org.meshaudit.crowd.internal.FigureFormat;
import org.meshaudit.crowd.internal.RunMeasurements;
import org.meshaudit.crowd.internal.TrafficKind;

/** Results for scripts. What was not measured, or never happened, is null. */
public final class ModelJson {
  private static final int SCHEMA = 1;
  private static final int[] RANKS = {5, 25, 50, 75, 85, 90, 95, 99};

  private ModelJson() {}

  public static String of(RunMeasurements run) {
    ObjectNode root = start(run.scenario());
    Crowd crowd = run.scenario().crowd();
    root.withObject("/settings")
        .put("devices", crowd.devices())
        .put("spacingFeet", crowd.movement().isPresent() ? null : crowd.spacingFeet());
    summarise(root, run);
    byKind(root.putObject("byKindMbps"), run.bandwidth()::mean);
    run.delivery()
        .ifPresent(
            delivery ->
                root.put("messagesCounted", delivery.messages())
                    .put("returnedAfterExpiry", delivery.returned()));
    ArrayNode seconds = root.putArray("overTimeMbps");
    for (Bandwidth.Second second : run.bandwidth().seconds()) {
      byKind(
          seconds.addObject().put("mean", round(second.mean())).put("p95", round(second.p95())),
          second::mean);
    }
    return root.toPrettyString() + "\n";
  }

  /** The top-level {@code capacity} is what all the spacings carry: the least of them. */
  public static String of(List<Capacity> row, Capacity.Criterion criterion) {
    ObjectNode root = start(row.get(0).scenario());
    root.withObject("/settings")
        .put("percentile", criterion.percentile())
        .put("minDelivered", criterion.minDelivered());
    root.put("capacity", row.stream().mapToInt(Capacity::devices).min().orElseThrow());
    ArrayNode spacings = root.putArray("spacings");
    for (Capacity capacity : row) {
      ArrayNode runs =
          spacings
              .addObject()
              .put("spacingFeet", capacity.scenario().crowd().spacingFeet())
              .put("capacity", capacity.devices())
              .put("atLeast", capacity.atLeast())
              .putArray("runs");
      capacity
          .runs()
          .forEach(
              run ->
                  summarise(
                      runs.addObject().put("devices", run.scenario().crowd().devices()), run));
    }
    return root.toPrettyString() + "\n";
  }

  private static ObjectNode start(CrowdScenario scenario) {
    ObjectNode root = JsonNodeFactory.instance.objectNode().put("schema", SCHEMA);
    Optional<Bluetooth> bluetooth = scenario.radio().bluetooth();
    ObjectNode settings = root.putObject("settings");
    settings
        .put("relay", FigureFormat.label(scenario.protocol().relay()))
        .put("sendRateSeconds", scenario.protocol().sendSeconds())
        .put("digestIntervalSeconds", scenario.protocol().digestSeconds())
        .put("powerControl", scenario.protocol().powerControl())
        .put("cliques", scenario.protocol().cliques())
        .put("link", scenario.radio().link().toString())
        .put("rangeFeet", scenario.radio().rangeFeet())
        .put("limitMbps", scenario.radio().limitMbps())
        .put("loss", scenario.radio().loss())
        .put("sendCap", scenario.radio().sendCap())
        .put(
            "placement",
            scenario.crowd().movement().isPresent()
                ? "file"
                : FigureFormat.label(scenario.crowd().placement()))
        .put("move", scenario.crowd().moving())
        .put("minutes", scenario.minutes())
        .put("seed", scenario.seed())
        .put("radio", bluetooth.isPresent() ? "ble" : "ideal")
        .put("phy", bluetooth.map(real -> real.phy().toString()).orElse(null))
        .put("scan", bluetooth.map(real -> real.scan().toString()).orElse(null));
    ArrayNode hostile = settings.putArray("hostile");
    scenario.hostile().forEach(trick -> hostile.add(FigureFormat.label(trick)));
    return root;
  }

  private static void summarise(ObjectNode node, RunMeasurements run) {
    quantiles(
        node.putObject("bandwidthMbps").put("mean", round(run.bandwidth().mean())),
        run.bandwidth().percentiles());
    node.put("delivered", run.delivery().map(DeliveryStatistics::delivered).orElse(null));
    node.put(
        "deliveredWithin2Minutes", run.delivery().map(DeliveryStatistics::inTime).orElse(null));
    run.delivery().ifPresent(delivery -> times(node, delivery));
    run.air().ifPresent(air -> frames(node, air));
  }

  private static void times(ObjectNode node, DeliveryStatistics delivery) {
    quantiles(node.putObject("secondsToDevice"), delivery.toDevice());
    quantiles(node.putObject("secondsToAll"), delivery.toAll());
    node.put("steady", delivery.lastThirds().isEmpty() ? null : delivery.isSteady());
    ArrayNode thirds = node.putArray("lastThirds");
    for (DeliveryStatistics.Third third : delivery.lastThirds()) {
      thirds
          .addObject()
          .put("deliveredWithin2Minutes", third.inTime())
          .put("meanSeconds", round(third.meanSeconds()));
    }
  }

  private static void frames(ObjectNode node, AirStatistics air) {
    node.putObject("framesPerSecond")
        .put("sent", round(air.sent()))
        .put("inRange", round(air.inRange()))
        .put("received", round(air.inRange() * air.received()));
    air.nearHostile()
        .ifPresent(
            near ->
                node.putObject("nearHostile")
                    .put("devices", near.devices())
                    .put("framesPerSecondSent", round(near.sent()))
                    .put("deliveredWithin2Minutes", near.inTime().orElse(null)));
  }

  private static void quantiles(ObjectNode node, List<Double> percentiles) {
    IntStream.concat(IntStream.of(RANKS), IntStream.of(100))
        .forEach(
            rank -> {
              String name = rank == 100 ? "max" : "p" + rank;
              if (rank < percentiles.size()) {
                node.put(name, round(percentiles.get(rank)));
              } else {
                node.putNull(name);
              }
            });
  }

  private static void byKind(ObjectNode node, ToDoubleFunction<TrafficKind> mean) {
    for (TrafficKind kind : TrafficKind.values()) {
      node.put(FigureFormat.label(kind), round(mean.applyAsDouble(kind)));
    }
  }

  private static double round(double value) {
    return FigureFormat.rounded(value, 6);
  }
}
