package org.meshaudit.benchmarks.internal;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.meshaudit.games.Profile;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.run.Batch;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Progress;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.games.internal.run.Workers;
import org.meshaudit.games.internal.stats.Effort;
import org.meshaudit.games.internal.stats.Tally;

/** Measurements of the whole runner, looks included. */
final class WholeAudits {
  private WholeAudits() {}

  static double seconds(int threads, long trials) {
    return run(threads, trials, Progress.SILENT).elapsed().toNanos() / 1e9;
  }

  /** Returns the most heap that survives a full collection at any look, in MiB. */
  static double liveMib(long trials) {
    AtomicLong most = new AtomicLong();
    run(
        2,
        trials,
        (sofar, scored, left) -> {
          ManagementFactory.getMemoryMXBean().gc();
          long live =
              ManagementFactory.getMemoryPoolMXBeans().stream()
                  .map(pool -> pool.getCollectionUsage())
                  .filter(Objects::nonNull)
                  .mapToLong(usage -> usage.getUsed())
                  .sum();
          most.accumulateAndGet(live, Math::max);
        });
    return most.get() / (double) (1 << 20);
  }

  /** Returns the trials that each audit took at the quick profile, with fair coins for guesses. */
  static List<Double> trialsOfCoinTossers(int audits) {
    Plan plan =
        Trials.plan(
            Blueprint.HARDENED,
            Options.of(Profile.QUICK, 1).withOnly(List.of(Trials.TRIANGULATION)));
    RandomGenerator random = new SplittableRandom(1);
    Workers coins = batches -> batches.stream().map(batch -> List.of(toss(batch, random))).toList();
    Runner runner = new Runner(1, Runner.DEFAULT_PATIENCE, Progress.SILENT);
    return Stream.generate(() -> (double) trialsOf(runner.run(plan, local -> coins)))
        .limit(audits)
        .toList();
  }

  private static Tally toss(Batch batch, RandomGenerator random) {
    return LongStream.range(batch.from(), batch.to())
        .mapToObj(index -> Tally.of(index, Integer.bitCount(random.nextInt(4)) - 1, Effort.NONE))
        .reduce(Tally.EMPTY, Tally::plus);
  }

  private static Report run(int threads, long trials, Progress progress) {
    Report report =
        new Runner(threads, Runner.DEFAULT_PATIENCE, progress).run(Trials.undecidable(trials));
    if (trialsOf(report) != trials) {
      throw new IllegalStateException(
          "the audit played " + trialsOf(report) + " of " + trials + " trials");
    }
    return report;
  }

  private static long trialsOf(Report report) {
    return report.checks().get(0).trials();
  }
}
