package org.meshaudit.games.internal.stats;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.meshaudit.games.Advantage;
import org.meshaudit.games.Verdict;

/** Runs a rule on coins of a known advantage, with its real looks and its early stopping. */
record SimulatedCheck(Verdict verdict, long samples, Advantage advantage, boolean everMissed) {
  /**
   * The adversary outputs 1 with chance {@code inZero} if b = 0, and independently {@code inOne} if
   * b = 1.
   */
  static SimulatedCheck run(
      StoppingRule first, double inZero, double inOne, RandomGenerator random) {
    double truth = Math.abs(inOne - inZero);
    StoppingRule rule = first;
    Tally tally = Tally.EMPTY;
    boolean missed = false;
    while (true) {
      for (long look = rule.nextLook(tally.samples()); tally.samples() < look; ) {
        tally =
            tally.plus(
                Tally.of(
                    tally.samples(),
                    -Boolean.compare(random.nextDouble() < inZero, random.nextDouble() < inOne),
                    Effort.NONE));
      }
      Advantage advantage = rule.advantage(tally);
      missed |= truth < advantage.lower() || truth > advantage.upper();
      Optional<Verdict> verdict = rule.verdict(tally);
      if (verdict.isPresent()) {
        return new SimulatedCheck(verdict.get(), tally.samples(), advantage, missed);
      }
      rule = rule.after(tally);
    }
  }

  static List<SimulatedCheck> many(int runs, StoppingRule rule, double inZero, double inOne) {
    RandomGenerator random = new SplittableRandom(1);
    return Stream.generate(() -> run(rule, inZero, inOne, random)).limit(runs).toList();
  }

  static double share(List<SimulatedCheck> runs, Predicate<SimulatedCheck> which) {
    return (double) runs.stream().filter(which).count() / runs.size();
  }
}
