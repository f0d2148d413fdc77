package org.meshaudit.benchmarks.internal;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times JMH benchmarks in turn, round after round, in this JVM. Both sides of a ratio then run the
 * same compiled Bouncy Castle at nearly the same moment, which separate forks would not.
 */
final class Rounds {
  private static final int WARM_UPS = 2;
  private static final int ROUNDS = 7;

  private final Map<String, List<Double>> micros = new HashMap<>();

  /** Takes names such as {@code CipherBenchmark.seal}, and how long each runs in a round. */
  Rounds(Duration each, String... benchmarks) throws RunnerException {
    for (int round = -WARM_UPS; round < ROUNDS; round++) {
      for (String benchmark : benchmarks) {
        double time = time(benchmark, round < 0 ? each.multipliedBy(2) : each);
        if (round >= 0) {
          micros.computeIfAbsent(benchmark, unused -> new ArrayList<>()).add(time);
        }
      }
    }
  }

  /** Returns the median of the rounds, in microseconds. */
  double micros(String benchmark) {
    return statistics(of(benchmark)).getPercentile(50);
  }

  /** Returns for each round the time of {@code slow} over that of {@code fast}. */
  List<Double> ratios(String slow, String fast) {
    return IntStream.range(0, ROUNDS)
        .mapToObj(round -> of(slow).get(round) / of(fast).get(round))
        .toList();
  }

  static DescriptiveStatistics statistics(List<Double> values) {
    return new DescriptiveStatistics(values.stream().mapToDouble(Double::doubleValue).toArray());
  }

  private List<Double> of(String benchmark) {
    return requireNonNull(micros.get(benchmark));
  }

  private static double time(String benchmark, Duration length) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(Pattern.quote("." + benchmark) + "$")
        .forks(0)
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.MICROSECONDS)
        .warmupIterations(0)
        .measurementIterations(1)
        .measurementTime(TimeValue.milliseconds(length.toMillis()))
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    return new org.openjdk.jmh.runner.Runner(options.build())
        .runSingle()
        .getPrimaryResult()
        .getScore();
  }
}
