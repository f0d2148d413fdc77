package org.meshaudit.games.internal.run;

import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.play.SurveyFindings;
import org.meshaudit.games.internal.stats.Effort;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.target.Traits;

/** The results of an audit that is under way. It tells its {@link Progress} of every change. */
final class Standings {
  private final Plan plan;
  private final Runner runner;
  private final Traits traits;
  private final long start;
  private final List<Check> unselected;
  private final Map<String, CheckResult> results = new LinkedHashMap<>();
  private final Set<String> unfinished = new HashSet<>();
  private SurveyFindings survey = SurveyFindings.NONE;
  private Supplier<Optional<Duration>> left = Optional::empty;
  private long trials;

  /** Takes the {@link System#nanoTime} at which the audit began. */
  Standings(Plan plan, Runner runner, Traits traits, long start) {
    this.plan = plan;
    this.runner = runner;
    this.traits = traits;
    this.start = start;
    for (Check check : plan.checks()) {
      double epsilon = plan.options().epsilonOf(check);
      hold(CheckResult.of(check, Verdict.INCONCLUSIVE, epsilon, List.of(), Effort.NONE));
    }
    unselected = plan.allChecks().stream().filter(each -> !results.containsKey(each.id())).toList();
    runner.finished().forEach(this::put);
    tell();
  }

  synchronized void surveyed(SurveyFindings found) {
    survey = found;
    tell();
  }

  /** Takes the results of checks that were not scored, such as learners that found no lead. */
  synchronized void settled(List<CheckResult> done) {
    trials += done.stream().mapToLong(CheckResult::trials).sum();
    done.forEach(this::put);
    tell();
  }

  /** Takes the figures after a wave. */
  synchronized void scored(
      List<CheckResult> sofar, long moreTrials, Supplier<Optional<Duration>> estimate) {
    trials += moreTrials;
    left = estimate;
    sofar.forEach(this::hold);
    tell();
  }

  synchronized void finished(CheckResult result) {
    put(result);
    tell();
  }

  /** Leaves checks unfinished for good, so that a resumed audit plays them again. */
  synchronized void broken(List<Check> checks) {
    for (Check check : checks) {
      results.computeIfPresent(
          check.id(),
          (id, sofar) ->
              unfinished.contains(id) && sofar.verdict() != Verdict.FAIL
                  ? sofar.with(
                      Verdict.INCONCLUSIVE, "The target crashed or hung in this check's trials.")
                  : sofar);
    }
    tell();
  }

  synchronized boolean isFinished(Check check) {
    return !unfinished.contains(check.id());
  }

  synchronized Report report() {
    return new Report(
        plan.request().target().name(),
        traits,
        survey,
        plan.options(),
        plan.claims(),
        plan.alarmAlpha(),
        List.copyOf(results.values()),
        unselected,
        results.keySet().stream().filter(unfinished::contains).toList(),
        Duration.ofNanos(System.nanoTime() - start),
        runner.threads());
  }

  private void put(CheckResult result) {
    results.put(result.id(), result);
    unfinished.remove(result.id());
  }

  /**
   * Before its check has ended no verdict stands but a failure. Coupled views that differ are only
   * a lead until they are explained.
   */
  private void hold(CheckResult sofar) {
    unfinished.add(sofar.id());
    results.put(
        sofar.id(),
        sofar.verdict() == Verdict.FAIL && sofar.check().measure() != Measure.COUPLED
            ? sofar.with(Verdict.FAIL, "The audit stopped before this failure was explained.")
            : sofar.with(
                Verdict.INCONCLUSIVE, "The audit stopped before this check had finished."));
  }

  private void tell() {
    runner.progress().update(report(), trials, left);
  }
}
