package org.meshaudit.benchmarks.internal;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.openjdk.jmh.runner.RunnerException;

/** Prints each figure of {@code docs/benchmarks.md}. Arguments choose among its parts. */
public final class Ratios {
  private static final List<String> PARTS = List.of("floor", "tink", "threads", "memory", "coins");
  private static final String TRIAL = "TrialBenchmark.triangulation";
  private static final String FLOOR = "FloorBenchmark.triangulation";
  private static final int THREAD_TRIALS = 800;
  private static final int MEMORY_TRIALS = 400;
  private static final int COIN_AUDITS = 1000;

  private Ratios() {}

  public static void main(String[] args) throws RunnerException {
    List<String> parts = args.length == 0 ? PARTS : List.of(args);
    if (!PARTS.containsAll(parts)) {
      System.err.println("Give any of " + String.join(", ", PARTS) + ", or nothing for all.");
      System.exit(2);
    }
    Locale.setDefault(Locale.ROOT);
    System.out.printf(
        "Java %s, %d cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
    for (String part : parts) {
      switch (part) {
        case "floor" -> floor();
        case "tink" -> tink();
        case "threads" -> threads();
        case "memory" -> memory();
        default -> coins();
      }
    }
  }

  private static void floor() throws RunnerException {
    List<CipherCall> all = CipherCall.ofTriangulation().stream().flatMap(List::stream).toList();
    System.out.printf("%nA trial of %s asks its cipher for%n", Trials.TRIANGULATION);
    for (CipherCall operation : CipherCall.values()) {
      System.out.printf(
          "  %-28s %8.1f%n",
          operation.name().toLowerCase(Locale.ROOT).replace('_', ' '),
          Collections.frequency(all, operation) / (2.0 * Trials.SAMPLES));
    }
    List<Pairing> rounds = Pairing.rounds(7);
    System.out.println();
    micros(
        TRIAL,
        Rounds.statistics(rounds.stream().map(Pairing::trialMicros).toList()).getPercentile(50));
    micros(
        FLOOR,
        Rounds.statistics(rounds.stream().map(Pairing::floorMicros).toList()).getPercentile(50));
    ratio("trial / floor", rounds.stream().map(Pairing::ratio).toList(), "at most 1.15");
    time(Duration.ofMillis(200), "TrialBenchmark.forwarding", "RelayBenchmark.step");
  }

  private static void tink() throws RunnerException {
    Rounds rounds =
        time(
            Duration.ofMillis(250),
            "CipherBenchmark.seal",
            "TinkBenchmark.seal",
            "CipherBenchmark.open",
            "TinkBenchmark.open",
            "CipherBenchmark.openForeign");
    for (String operation : List.of("seal", "open")) {
      ratio(
          "Tink / ours, " + operation,
          rounds.ratios("TinkBenchmark." + operation, "CipherBenchmark." + operation),
          "at least 2");
    }
  }

  private static void threads() {
    WholeAudits.seconds(1, THREAD_TRIALS);
    System.out.printf("%nAn audit of %d trials%n", THREAD_TRIALS);
    List<Double> ratios =
        Stream.generate(
                () -> WholeAudits.seconds(1, THREAD_TRIALS) / WholeAudits.seconds(2, THREAD_TRIALS))
            .limit(3)
            .toList();
    ratio("one thread / two", ratios, "at least 1.8");
  }

  private static void memory() {
    double few = WholeAudits.liveMib(MEMORY_TRIALS);
    double many = WholeAudits.liveMib(10 * MEMORY_TRIALS);
    System.out.printf(
        "%nLive heap: %.2f MiB at %d trials, %.2f MiB at %d%n",
        few, MEMORY_TRIALS, many, 10 * MEMORY_TRIALS);
    System.out.printf("  %-28s %8.2f  aim: flat%n", "ten times / once", many / few);
  }

  private static void coins() {
    DescriptiveStatistics trials = Rounds.statistics(WholeAudits.trialsOfCoinTossers(COIN_AUDITS));
    System.out.printf(
        "%nTrials to clear a coin-tossing adversary at epsilon 0.1, over %d audits%n", COIN_AUDITS);
    System.out.printf(
        "  %-28s %8.0f  (standard error %.0f, 99th percentile %.0f)  aim: 2200%n",
        "mean",
        trials.getMean(),
        trials.getStandardDeviation() / Math.sqrt(COIN_AUDITS),
        trials.getPercentile(99));
  }

  private static Rounds time(Duration each, String... benchmarks) throws RunnerException {
    Rounds rounds = new Rounds(each, benchmarks);
    System.out.println();
    for (String benchmark : benchmarks) {
      micros(benchmark, rounds.micros(benchmark));
    }
    return rounds;
  }

  private static void micros(String benchmark, double micros) {
    System.out.printf("%-30s %8.1f us%n", benchmark, micros);
  }

  private static void ratio(String name, List<Double> ratios, String aim) {
    DescriptiveStatistics each = Rounds.statistics(ratios);
    System.out.printf(
        "  %-28s %8.2f  (rounds from %.2f to %.2f)  aim: %s%n",
        name, each.getPercentile(50), each.getMin(), each.getMax(), aim);
  }
}
