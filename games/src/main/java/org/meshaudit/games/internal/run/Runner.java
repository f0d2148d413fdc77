package org.meshaudit.games.internal.run;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Doubted;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.stats.Measure;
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

  /** Enough to find and size a blatant failure, which then need not wait for the quicker checks. */
  private static final int OPENING_WAVES = 6;

  /** The order in which experiments are played. Training and the search take the longest. */
  private enum Stage {
    NAMED,
    LEARNED,
    SEARCHED
  }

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
      return survey(plan, local);
    }
  }

  public Report run(Plan plan) {
    return run(plan, local -> local);
  }

  /** Plays the samples on the workers that {@code choice} returns, and all else here. */
  public Report run(Plan plan, UnaryOperator<Workers> choice) {
    Optional<TargetException> earlier =
        plan.request().target() instanceof Doubted doubted ? doubted.crash() : Optional.empty();
    if (earlier.isEmpty()) {
      return play(plan, choice);
    }
    try {
      if (!plan.options().failFast()) {
        play(plan, choice);
      }
    } catch (TargetException later) {
      earlier.get().addSuppressed(later);
    }
    throw earlier.get();
  }

  private Report play(Plan plan, UnaryOperator<Workers> choice) {
    long start = System.nanoTime();
    try (Threads local = new Threads(plan, threads, patience)) {
      Standings standings = new Standings(plan, this, local.hello(), start);
      standings.surveyed(survey(plan, local).survey());
      retell(plan, local, standings);

      Waves waves = new Waves(plan, local, choice.apply(local), standings);
      for (Stage stage : Stage.values()) {
        waves.admit(
            IntStream.range(0, plan.experiments().size())
                .filter(index -> stage(plan, index) == stage)
                .filter(index -> !plan.checks(index).stream().allMatch(standings::isFinished))
                .boxed()
                .toList());
        for (int wave = 0; stage == Stage.NAMED && wave < OPENING_WAVES && waves.play(); wave++) {}
        waves.finish();
      }
      Optional<TargetException> first = waves.crash().or(plan::surveyCrash);
      if (first.isPresent()) {
        throw first.get();
      }
      return standings.report();
    } catch (TargetException crash) {
      throw plan.explain(crash, patience);
    }
  }

  /**
   * Under fail-fast all start together, since the wave in which a check joins decides how far it
   * gets.
   */
  private static Stage stage(Plan plan, int index) {
    Experiment experiment = plan.experiments().get(index);
    if (plan.options().failFast()) {
      return Stage.NAMED;
    } else if (experiment.checks().get(0).measure() == Measure.SEARCH) {
      return Stage.SEARCHED;
    }
    return experiment instanceof Learning ? Stage.LEARNED : Stage.NAMED;
  }

  /**
   * A target that breaks over the probes still gets its checks, and the audit ends with that crash.
   */
  private static OpenTarget survey(Plan plan, Threads local) {
    Supplier<OpenTarget> survey =
        () -> local.each(List.of(0), unused -> "the survey", (unused, opened) -> opened).get(0);
    try {
      return survey.get();
    } catch (TargetException crash) {
      if (plan.options().failFast() || !plan.forgoProbes(crash)) {
        throw crash;
      }
      local.restart();
      return survey.get();
    }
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
