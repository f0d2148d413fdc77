package org.meshaudit.games.internal.run;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.target.TargetException;

/**
 * Runs a plan: the survey, then {@link Waves} of samples.
 *
 * @param patience how long a strategy or the target may go without progress
 * @param finished the results that an earlier run of the same plan came to before it was stopped
 */
public record Runner(
    int threads, Duration patience, Progress progress, List<CheckResult> finished) {
  public static final Duration DEFAULT_PATIENCE = Duration.ofSeconds(10);

  /** Enough to find and size a blatant failure, which then need not wait for the training. */
  private static final int WAVES_BEFORE_TRAINING = 6;

  public Runner(int threads, Duration patience, Progress progress) {
    this(threads, patience, progress, List.of());
  }

  /** Returns a silent runner on all cores. */
  public static Runner onAllCores() {
    return new Runner(
        Runtime.getRuntime().availableProcessors(), DEFAULT_PATIENCE, Progress.SILENT);
  }

  /** Surveys the target and plays nothing. The plan keeps the survey for its run. */
  public static OpenTarget survey(Plan plan, Duration patience) {
    try (Threads local = new Threads(plan, 1, patience)) {
      return survey(local);
    }
  }

  public Report run(Plan plan) {
    return run(plan, local -> local);
  }

  /** Plays the samples on the workers that {@code choice} returns, and all else here. */
  public Report run(Plan plan, UnaryOperator<Workers> choice) {
    long start = System.nanoTime();
    try (Threads local = new Threads(plan, threads, patience)) {
      Standings standings = new Standings(plan, this, local.hello(), start);
      standings.surveyed(survey(local).survey());
      retell(plan, local, standings);

      // Under fail-fast the wave in which a check joins decides how far it gets.
      Map<Boolean, List<Integer>> byTraining =
          IntStream.range(0, plan.experiments().size())
              .filter(index -> !plan.checks(index).stream().allMatch(standings::isFinished))
              .boxed()
              .collect(
                  Collectors.partitioningBy(
                      index ->
                          plan.experiments().get(index) instanceof Learning
                              && !plan.options().failFast()));
      Waves waves = new Waves(plan, local, choice.apply(local), standings);
      waves.admit(byTraining.getOrDefault(false, List.of()));
      for (int wave = 0; wave < WAVES_BEFORE_TRAINING && waves.play(); wave++) {}
      waves.admit(byTraining.getOrDefault(true, List.of()));
      waves.finish();
      return standings.report();
    } catch (TargetException crash) {
      throw plan.explain(crash, patience);
    }
  }

  private static OpenTarget survey(Threads local) {
    return local.each(List.of(0), unused -> "the survey", (unused, opened) -> opened).get(0);
  }

  /**
   * A report keeps a failure's words and not its trial, so that one trial is played again. On a
   * target that ignores its seeds it may go otherwise, and then the words stand alone.
   */
  private void retell(Plan plan, Threads local, Standings standings) {
    local.each(
        finished.stream()
            .filter(each -> each.verdict() == Verdict.FAIL && each.witness().isPresent())
            .toList(),
        CheckResult::id,
        (saved, opened) -> {
          int experiment =
              IntStream.range(0, plan.experiments().size())
                  .filter(index -> plan.checks(index).contains(saved.check()))
                  .findFirst()
                  .orElseThrow();
          CheckResult again = plan.conclude(experiment, saved, opened);
          if (again.verdict() == Verdict.FAIL && again.finding().equals(saved.finding())) {
            standings.finished(again);
          }
          return saved;
        });
  }
}
