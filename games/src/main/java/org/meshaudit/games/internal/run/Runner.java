package org.meshaudit.games.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.stats.Tally;

/**
 * Runs a plan in waves. In each, every undecided scene plays up to its next look. Looks are at
 * fixed counts, so the report is the same however the samples are spread over threads or machines.
 *
 * @param patience how long a strategy or the target may go without progress
 */
public record Runner(int threads, Duration patience, Progress progress) {
  public static final Duration DEFAULT_PATIENCE = Duration.ofSeconds(10);

  /** Returns a silent runner on all cores. */
  public static Runner onAllCores() {
    return new Runner(
        Runtime.getRuntime().availableProcessors(), DEFAULT_PATIENCE, Progress.SILENT);
  }

  public Report run(Plan plan) {
    return run(plan, local -> local);
  }

  /** Plays the samples on the workers that {@code choice} returns, and all else here. */
  public Report run(Plan plan, UnaryOperator<Workers> choice) {
    long start = System.nanoTime();
    List<Check> selected = plan.checks();
    progress.update(List.of(), selected.size(), 0);
    try (Threads local = new Threads(plan, threads, patience)) {
      OpenTarget surveyed =
          local.each(List.of(0), unused -> "the survey", (unused, opened) -> opened).get(0);
      List<Integer> experiments =
          IntStream.range(0, plan.experiments().size())
              .filter(index -> !plan.checks(index).isEmpty())
              .boxed()
              .toList();
      List<Sampler> samplers =
          local.each(experiments, index -> plan.experiments().get(index).scene(), plan::sampler);
      List<CheckResult> results = new ArrayList<>();
      List<Scoring> scorings = new ArrayList<>();
      for (int i = 0; i < experiments.size(); i++) {
        int experiment = experiments.get(i);
        for (Check check : plan.checks(experiment)) {
          samplers
              .get(i)
              .settled(check)
              .ifPresentOrElse(
                  results::add, () -> scorings.add(new Scoring(plan, experiment, check)));
        }
      }
      score(plan, scorings, new ArrayList<>(results), choice.apply(local));
      results.addAll(
          local.each(
              scorings,
              each -> each.check.id(),
              (each, opened) -> plan.conclude(each.experiment, each.result(), opened)));
      results.sort(Comparator.comparing(CheckResult::check, Plan.ORDER));
      return new Report(
          plan.request().target().name(),
          surveyed.traits(),
          surveyed.survey(),
          plan.options(),
          plan.claims(),
          plan.alarmAlpha(),
          List.copyOf(results),
          plan.allChecks().stream().filter(check -> !selected.contains(check)).toList(),
          Duration.ofNanos(System.nanoTime() - start),
          threads);
    }
  }

  private void score(
      Plan plan, List<Scoring> scorings, List<CheckResult> decided, Workers workers) {
    int total = decided.size() + scorings.size();
    long trials = decided.stream().mapToLong(CheckResult::trials).sum();
    while (true) {
      progress.update(List.copyOf(decided), total, trials);
      boolean stopped =
          plan.options().failFast()
              && scorings.stream()
                  .anyMatch(
                      each ->
                          each.hasFailed()
                              && !each.check.knownLimit()
                              && plan.claims().contains(each.check.property()));
      List<List<Scoring>> scenes =
          List.copyOf(
              scorings.stream()
                  .filter(each -> each.isOpen() && (!stopped || each.hasFailed()))
                  .collect(
                      Collectors.groupingBy(
                          each -> each.experiment, TreeMap::new, Collectors.toList()))
                  .values());
      if (scenes.isEmpty()) {
        return;
      }
      List<List<Tally>> tallies = workers.play(scenes.stream().map(Runner::nextBatch).toList());
      for (int scene = 0; scene < scenes.size(); scene++) {
        List<Scoring> open = scenes.get(scene);
        trials +=
            tallies.get(scene).get(0).samples() * open.get(0).check.measure().trialsPerSample();
        for (int i = 0; i < open.size(); i++) {
          open.get(i).add(tallies.get(scene).get(i));
          if (!open.get(i).isOpen()) {
            decided.add(open.get(i).result());
          }
        }
      }
    }
  }

  private static Batch nextBatch(List<Scoring> open) {
    return new Batch(
        open.get(0).experiment,
        open.stream().map(each -> each.check.id()).toList(),
        open.get(0).samples(),
        open.stream().mapToLong(Scoring::nextLook).min().orElseThrow());
  }
}
