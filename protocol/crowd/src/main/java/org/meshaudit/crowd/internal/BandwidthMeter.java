package org.meshaudit.crowd.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Charges each frame to its sender and to all in range. A lost frame still fills the air. */
final class BandwidthMeter {
  private static final TrafficKind[] KINDS = TrafficKind.values();
  private static final double MEGABITS_PER_BYTE = 8e-6;

  private final int devices;
  private final TopologyTimeline timeline;
  private final long[] @Nullable [] sent;
  private final float[] loads;
  private final List<Bandwidth.Second> closed = new ArrayList<>();

  BandwidthMeter(CrowdScenario scenario, TopologyTimeline timeline) {
    this.timeline = timeline;
    devices = scenario.devices();
    sent = new long[scenario.seconds()][];
    loads = new float[sent.length * devices];
  }

  /** Ignores a step past the end of the run. */
  @SuppressWarnings("EnumOrdinal") // Only an index into rows that never leave this class.
  void charge(int step, TrafficKind kind, int device, long bytes) {
    int second = step / CrowdScenario.STEPS_PER_SECOND;
    if (second < sent.length) {
      row(second)[kind.ordinal() * devices + device] += bytes;
    }
  }

  /** Sums up the seconds that ended before this step. Nothing may be charged to them afterwards. */
  void closeBefore(int step) {
    while (closed.size() < step / CrowdScenario.STEPS_PER_SECOND) {
      closed.add(close(closed.size()));
    }
  }

  Bandwidth total() {
    closeBefore(sent.length * CrowdScenario.STEPS_PER_SECOND);
    Arrays.sort(loads);
    return new Bandwidth(
        IntStream.rangeClosed(0, 100).mapToObj(rank -> percentile(0, loads.length, rank)).toList(),
        List.copyOf(closed));
  }

  private long[] row(int second) {
    long[] row = sent[second];
    if (row == null) {
      row = new long[KINDS.length * devices];
      sent[second] = row;
    }
    return row;
  }

  private Bandwidth.Second close(int second) {
    int step = second * CrowdScenario.STEPS_PER_SECOND;
    Topology topology = timeline.at(step);
    long[] row = row(second);
    long[] changes = new long[devices + 1];
    long[] byKind = new long[KINDS.length];
    for (int device = 0; device < devices; device++) {
      long bytes = 0;
      for (int kind = 0; kind < KINDS.length; kind++) {
        bytes += row[kind * devices + device];
        byKind[kind] += row[kind * devices + device] * (topology.degree(device) + 1);
      }
      if (bytes > 0) {
        changes[device] += bytes;
        changes[device + 1] -= bytes;
        topology.spread(device, bytes, changes);
      }
    }
    int from = second * devices;
    long load = 0;
    for (int device = 0; device < devices; device++) {
      load += changes[device];
      loads[from + device] = (float) (load * MEGABITS_PER_BYTE);
    }
    Arrays.sort(loads, from, from + devices);
    sent[second] = null;
    timeline.release(step);
    Map<TrafficKind, Double> means = new EnumMap<>(TrafficKind.class);
    for (int kind = 0; kind < KINDS.length; kind++) {
      means.put(KINDS[kind], byKind[kind] * MEGABITS_PER_BYTE / devices);
    }
    return new Bandwidth.Second(percentile(from, devices, 95), means);
  }

  /** Interpolates between the two nearest of {@code count} sorted loads. */
  private double percentile(int from, int count, int rank) {
    double position = (count - 1) * (rank / 100.0);
    int below = (int) position;
    double low = loads[from + below];
    return low + (position - below) * (loads[from + Math.min(below + 1, count - 1)] - low);
  }
}
