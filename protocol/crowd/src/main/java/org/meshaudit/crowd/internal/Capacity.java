package org.meshaudit.crowd.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * The most devices, in steps of 100, that meet a {@link Criterion}. The search takes load to rise
 * with the crowd: the result passed and the next size failed.
 *
 * @param atLeast whether the search stopped at the largest crowd that can be run
 * @param runs every run of the search, by size
 */
public record Capacity(
    CrowdScenario scenario, int devices, boolean atLeast, List<RunMeasurements> runs) {
  public static final int STEP = 100;

  /**
   * What a run must meet. On the Bluetooth radio, which has no set limit, its last third must also
   * be no worse than the one before.
   *
   * @param percentile this percentile of bandwidth must be below the radio's limit
   * @param minDelivered at least this fraction of pairs must arrive within 2 minutes
   */
  public record Criterion(int percentile, double minDelivered) {
    /** The paper's, which asks nothing of delivery. */
    public static final Criterion PAPER = new Criterion(95, 0);

    /** For a radio that limits sending, where a crowd fails by falling behind. */
    public static final Criterion DELIVERY = new Criterion(95, 0.99);

    public Criterion {
      SettingsException.requireBetween("percentile", percentile, 50, 100, "");
      SettingsException.requireBetween("the least delivered fraction", minDelivered, 0, 1, "");
    }

    double load(RunMeasurements run) {
      Radio radio = run.scenario().radio();
      return radio.bluetooth().isPresent()
          ? 0
          : run.bandwidth().percentile(percentile) / radio.limitMbps();
    }

    public boolean isMet(RunMeasurements run) {
      return load(run) < 1
          && (run.scenario().radio().bluetooth().isEmpty()
              || run.delivery().filter(DeliveryStatistics::isSteady).isPresent())
          && run.delivery().map(DeliveryStatistics::inTime).orElse(0.0) >= minDelivered;
    }
  }

  /** Searches from the scenario's own number of devices, and shows each run to {@code progress}. */
  public static Capacity search(
      CrowdScenario scenario, Criterion criterion, Consumer<RunMeasurements> progress) {
    if (criterion.minDelivered() > 0 && scenario.steps() <= DeliveryMeter.DEADLINE_STEPS) {
      throw new SettingsException("delivery is only measured in runs of more than 2 minutes");
    }
    if (scenario.radio().bluetooth().isPresent()
        && scenario.steps() < 3 * DeliveryMeter.DEADLINE_STEPS) {
      throw new SettingsException("comparing a run's thirds takes at least 6 minutes");
    }
    boolean real = scenario.needsRealRelays();
    RunCostLimit.check(scenario.withDevices(STEP), real);
    int largest = Crowd.MAX_DEVICES;
    while (RunCostLimit.refusal(scenario.withDevices(largest), real).isPresent()) {
      largest -= STEP;
    }
    NavigableMap<Integer, RunMeasurements> runs = new TreeMap<>();
    int passed = 0;
    int failed = largest + STEP;
    for (double guess = scenario.devices(); failed - passed > STEP; ) {
      int devices =
          (int) Math.max(passed + STEP, Math.min(failed - STEP, Math.floor(guess / STEP) * STEP));
      RunMeasurements run = CrowdModel.run(scenario.withDevices(devices));
      progress.accept(run);
      runs.put(devices, run);
      if (criterion.isMet(run)) {
        passed = devices;
      } else {
        failed = devices;
      }
      guess = guess(runs, passed, failed, criterion);
    }
    return new Capacity(scenario, passed, passed == largest, List.copyOf(runs.values()));
  }

  /** Searches at each spacing in place of the scenario's own, on all cores. */
  public static List<Capacity> row(
      CrowdScenario scenario,
      List<Double> spacings,
      Criterion criterion,
      Consumer<RunMeasurements> progress) {
    Crowd crowd = scenario.crowd();
    List<CrowdScenario> scenarios =
        spacings.stream()
            .map(
                feet ->
                    scenario.with(
                        new Crowd(crowd.devices(), crowd.placement(), feet, crowd.moving())))
            .toList();
    return scenarios.parallelStream().map(one -> search(one, criterion, progress)).toList();
  }

  /** Returns the run at capacity, or the smallest one if none passed. */
  public RunMeasurements run() {
    return runs.stream()
        .filter(run -> run.scenario().devices() == devices)
        .findFirst()
        .orElse(runs.get(0));
  }

  /** Large runs are dear, so aim at where a straight line through two runs meets the limit. */
  private static double guess(
      NavigableMap<Integer, RunMeasurements> runs, int passed, int failed, Criterion criterion) {
    RunMeasurements above = runs.get(failed);
    if (above != null && criterion.load(above) < 1) {
      return (passed + failed) / 2.0;
    }
    int high = above == null ? passed : failed;
    // Two runs of nearly one size would give a slope that is all noise.
    int low = above == null ? Objects.requireNonNullElse(runs.floorKey(high * 3 / 4), 0) : passed;
    double highLoad = criterion.load(requireNonNull(runs.get(high)));
    double lowLoad = low == 0 ? 0 : criterion.load(requireNonNull(runs.get(low)));
    double slope = Math.max(1e-9, (highLoad - lowLoad) / (high - low));
    return Math.min(
        (criterion.minDelivered() > 0 ? 2.0 : 4.0) * high, high + (1 - highLoad) / slope);
  }
}
