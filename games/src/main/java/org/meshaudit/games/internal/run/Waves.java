package org.meshaudit.games.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.stats.Tally;

/**
 * Scores checks in waves. In each, every undecided scene plays up to its next look. Looks are at
 * fixed counts, so a result is the same however the samples are spread over threads or machines.
 */
final class Waves {
  private final Plan plan;
  private final Threads local;
  private final Workers workers;
  private final Standings standings;
  private final List<Scoring> scorings = new ArrayList<>();
  private long nanos;
  private double workDone;

  Waves(Plan plan, Threads local, Workers workers, Standings standings) {
    this.plan = plan;
    this.local = local;
    this.workers = workers;
    this.standings = standings;
  }

  /** Prepares experiments, whose unfinished checks then join the waves. */
  void admit(List<Integer> experiments) {
    local
        .each(
            experiments,
            index -> plan.experiments().get(index).scene(),
            (index, opened) -> settle(index, plan.sampler(index, opened)))
        .forEach(scorings::addAll);
  }

  /** Plays a wave, and returns whether there was one to play. */
  boolean play() {
    boolean stopped = plan.options().failFast() && standings.report().verdict() == Verdict.FAIL;
    List<List<Scoring>> scenes = scenes(each -> each.isOpen() && (!stopped || each.hasFailed()));
    if (scenes.isEmpty()) {
      return false;
    }
    long start = System.nanoTime();
    List<List<Tally>> tallies = workers.play(scenes.stream().map(Waves::nextBatch).toList());
    // The latest waves say most: early ones held scenes that have ended, and ran uncompiled.
    nanos = nanos / 4 + System.nanoTime() - start;
    workDone /= 4;
    long trials = 0;
    for (int scene = 0; scene < scenes.size(); scene++) {
      List<Scoring> open = scenes.get(scene);
      Tally played = tallies.get(scene).get(0);
      trials += played.samples() * open.get(0).check.measure().trialsPerSample();
      workDone += Scoring.work(played);
      for (int i = 0; i < open.size(); i++) {
        open.get(i).add(tallies.get(scene).get(i));
      }
    }
    standings.scored(
        scenes.stream().flatMap(List::stream).map(Scoring::result).toList(), trials, this::left);
    conclude(each -> !each.isOpen());
    return true;
  }

  /** Plays the remaining waves, and concludes the checks that fail-fast cut short. */
  void finish() {
    while (play()) {}
    conclude(each -> true);
  }

  private List<Scoring> settle(int experiment, Sampler sampler) {
    List<CheckResult> settled = new ArrayList<>();
    List<Scoring> open = new ArrayList<>();
    for (Check check : plan.checks(experiment)) {
      if (!standings.isFinished(check)) {
        sampler
            .settled(check)
            .ifPresentOrElse(settled::add, () -> open.add(new Scoring(plan, experiment, check)));
      }
    }
    standings.settled(settled);
    return open;
  }

  private void conclude(Predicate<Scoring> which) {
    List<Scoring> ended = scorings.stream().filter(which).toList();
    local.each(
        ended,
        each -> each.check.id(),
        (each, opened) -> {
          standings.finished(plan.conclude(each.experiment, each.result(), opened));
          return each;
        });
    scorings.removeAll(ended);
  }

  /** Has no estimate while a check is yet to be admitted, or has not been played at all. */
  private Optional<Duration> left() {
    long begun = scorings.stream().filter(each -> each.samples() > 0).count();
    if (begun < standings.report().unfinished().size()) {
      return Optional.empty();
    }
    ToDoubleFunction<List<Scoring>> longest =
        scene -> scene.stream().mapToDouble(Scoring::workLeft).max().orElseThrow();
    double work = scenes(Scoring::isOpen).stream().mapToDouble(longest).sum();
    return Optional.of(Duration.ofNanos((long) (nanos * work / workDone)));
  }

  private List<List<Scoring>> scenes(Predicate<Scoring> which) {
    return List.copyOf(
        scorings.stream()
            .filter(which)
            .collect(
                Collectors.groupingBy(each -> each.experiment, TreeMap::new, Collectors.toList()))
            .values());
  }

  private static Batch nextBatch(List<Scoring> open) {
    return new Batch(
        open.get(0).experiment,
        open.stream().map(each -> each.check.id()).toList(),
        open.get(0).samples(),
        open.stream().mapToLong(Scoring::nextLook).min().orElseThrow());
  }
}
