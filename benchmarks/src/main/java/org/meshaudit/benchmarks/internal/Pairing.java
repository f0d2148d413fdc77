package org.meshaudit.benchmarks.internal;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * One round of the trial and the floor benchmarks, called alternately sample by sample and timed in
 * CPU time. The two are some 10% apart, which is less than the wall clock varies on a shared
 * machine.
 */
record Pairing(double trialMicros, double floorMicros) {
  /**
   * Code that runs once in a trial takes thousands of trials to be compiled, as it is early in an
   * audit.
   */
  private static final int WARM_UP_SAMPLES = 64 * Trials.SAMPLES;

  private static final int ROUND_SAMPLES = 2 * Trials.SAMPLES;

  static List<Pairing> rounds(int count) {
    TrialBenchmark trial = new TrialBenchmark();
    FloorBenchmark floor = new FloorBenchmark();
    for (int i = 0; i < WARM_UP_SAMPLES; i++) {
      trial.triangulation();
    }
    round(trial, floor);
    return Stream.generate(() -> round(trial, floor)).limit(count).toList();
  }

  double ratio() {
    return trialMicros / floorMicros;
  }

  private static Pairing round(TrialBenchmark trial, FloorBenchmark floor) {
    long trialNanos = 0;
    long floorNanos = 0;
    for (int i = 0; i < ROUND_SAMPLES; i++) {
      long start = nanos();
      trial.triangulation();
      long middle = nanos();
      floor.triangulation();
      floorNanos += nanos() - middle;
      trialNanos += middle - start;
    }
    double trials = 2.0 * ROUND_SAMPLES;
    return new Pairing(trialNanos / 1000.0 / trials, floorNanos / 1000.0 / trials);
  }

  /** Returns this thread's CPU time, plus that of the collections, which run on another. */
  private static long nanos() {
    long collectingMs =
        ManagementFactory.getGarbageCollectorMXBeans().stream()
            .mapToLong(GarbageCollectorMXBean::getCollectionTime)
            .sum();
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()
        + TimeUnit.MILLISECONDS.toNanos(collectingMs);
  }
}
