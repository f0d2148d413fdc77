package org.meshaudit.games.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.stats.Tally;
import org.meshaudit.games.target.Traits;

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

  /** Plays the samples on the workers that {@code choice} returns, and explains failures here. */
  public Report run(Plan plan, UnaryOperator<Workers> choice) {
    long start = System.nanoTime();
    Options options = plan.subject().options();
    try (Threads local = new Threads(plan, threads, patience)) {
      Traits traits = local.<Traits>each("hello", List.of(OpenTarget::traits)).get(0);
      List<CheckResult> results = new ArrayList<>();
      List<Scoring> scorings = new ArrayList<>();
      for (int experiment = 0; experiment < plan.experiments().size(); experiment++) {
        Optional<String> obstacle = plan.experiments().get(experiment).obstacle();
        for (Check check : plan.checks(experiment)) {
          if (obstacle.isPresent()) {
            results.add(
                CheckResult.unplayed(
                    check, Verdict.NOT_APPLICABLE, options.epsilonOf(check), obstacle.get()));
          } else {
            scorings.add(new Scoring(plan, experiment, check));
          }
        }
      }
      score(scorings, choice.apply(local), options.failFast());
      results.addAll(
          local.each(
              "a failed check", scorings.stream().map(each -> conclusion(plan, each)).toList()));
      results.sort(Comparator.comparing(CheckResult::check, Plan.ORDER));
      List<CheckResult> reviewed =
          local
              .<List<CheckResult>>each("the review", List.of(arena -> plan.review(results, arena)))
              .get(0);
      return new Report(
          plan.subject().target().name(),
          traits,
          options,
          plan.alarmAlpha(),
          List.copyOf(reviewed),
          Duration.ofNanos(System.nanoTime() - start),
          threads);
    }
  }

  private void score(List<Scoring> scorings, Workers workers, boolean failFast) {
    List<CheckResult> decided = new ArrayList<>();
    long trials = 0;
    progress.update(List.of(), scorings.size(), trials);
    while (scorings.stream().anyMatch(Scoring::isOpen)
        && !(failFast && scorings.stream().anyMatch(Scoring::hasFailed))) {
      List<List<Scoring>> scenes =
          List.copyOf(
              scorings.stream()
                  .filter(Scoring::isOpen)
                  .collect(
                      Collectors.groupingBy(Scoring::experiment, TreeMap::new, Collectors.toList()))
                  .values());
      List<List<Tally>> tallies = workers.play(scenes.stream().map(Runner::nextBatch).toList());
      for (int scene = 0; scene < scenes.size(); scene++) {
        List<Scoring> open = scenes.get(scene);
        trials +=
            tallies.get(scene).get(0).samples() * open.get(0).check().measure().trialsPerSample();
        for (int i = 0; i < open.size(); i++) {
          open.get(i).add(tallies.get(scene).get(i));
          if (!open.get(i).isOpen()) {
            decided.add(labelled(open.get(i).result()));
          }
        }
      }
      progress.update(List.copyOf(decided), scorings.size(), trials);
    }
  }

  private static Batch nextBatch(List<Scoring> open) {
    return new Batch(
        open.get(0).experiment(),
        open.stream().map(each -> each.check().id()).toList(),
        open.get(0).samples(),
        open.stream().mapToLong(Scoring::nextLook).min().orElseThrow());
  }

  private static Function<OpenTarget, CheckResult> conclusion(Plan plan, Scoring scoring) {
    CheckResult result = scoring.result();
    if (result.witness().isEmpty() || result.check().knownLimit()) {
      return arena -> labelled(result);
    }
    Coins witness = plan.coins(scoring.experiment(), result.witness().getAsLong());
    return arena -> plan.sampler(scoring.experiment(), arena).explain(result, arena, witness);
  }

  private static CheckResult labelled(CheckResult result) {
    return result.check().knownLimit() ? result.withVerdict(Verdict.KNOWN_LIMIT) : result;
  }
}
