package org.meshaudit.crowd.internal;

import java.util.List;
import java.util.Map;

/**
 * Megabits that a device hears or sends in a second.
 *
 * @param percentiles of all device-seconds, from the 0th to the 100th
 */
public record Bandwidth(List<Double> percentiles, List<Second> seconds) {
  /** One second, over all devices. {@code byKind} holds means. */
  public record Second(double p95, Map<TrafficKind, Double> byKind) {
    public double mean() {
      return byKind.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    public double mean(TrafficKind kind) {
      return byKind.getOrDefault(kind, 0.0);
    }
  }

  public double mean() {
    return seconds.stream().mapToDouble(Second::mean).average().orElse(0);
  }

  public double mean(TrafficKind kind) {
    return seconds.stream().mapToDouble(second -> second.mean(kind)).average().orElse(0);
  }

  public double percentile(int rank) {
    return percentiles.get(rank);
  }
}
