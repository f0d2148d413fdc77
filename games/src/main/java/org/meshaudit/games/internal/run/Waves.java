package org.meshaudit.games.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.stats.Tally;
import org.meshaudit.games.target.TargetException;

/**
 * Scores checks in waves. In each, every undecided scene plays up to its next look. Looks are at
 * fixed counts, so a result is the same however the samples are spread over threads or machines,
 * and whichever scenes wait for others.
 */
final class Waves {
  /** A scene waits while one is open that takes this many times less work in all. */
  private static final double QUICKER = 4;

  private final Plan plan;
  private final Threads local;
  private final Workers workers;
  private final Standings standings;
  private final List<Scoring> scorings = new ArrayList<>();
  private final Set<Integer> broken = new HashSet<>();
  private Optional<TargetException> crash = Optional.empty();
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
    Supplier<List<Integer>> intact =
        () -> experiments.stream().filter(index -> !broken.contains(index)).toList();
    despiteCrashes(
            () ->
                local.each(
                    intact.get(),
                    index -> plan.experiments().get(index).scene(),
                    OptionalInt::of,
                    (index, opened) -> settle(index, plan.sampler(index, opened))))
        .forEach(scorings::addAll);
  }

  /** Plays a wave of every open scene, and returns whether there was one to play. */
  boolean play() {
    return despiteCrashes(() -> play(open()));
  }

  /**
   * Plays the remaining waves, the quick scenes first, so that an audit that is stopped has
   * results. Under fail-fast all keep step, since any of them may be the one that fails.
   */
  void finish() {
    while (despiteCrashes(() -> play(plan.options().failFast() ? open() : quickest(open())))) {}
    despiteCrashes(() -> conclude(each -> true));
  }

  /** Returns the first crash or hang of the target, if there was one. */
  Optional<TargetException> crash() {
    return crash;
  }

  /** Gives up each experiment that breaks the target, and does the work again without it. */
  private <T> T despiteCrashes(Supplier<T> work) {
    while (true) {
      try {
        return work.get();
      } catch (Breakdown e) {
        crash = crash.or(() -> Optional.of(e.crash()));
        broken.add(e.experiment());
        scorings.removeIf(each -> each.experiment == e.experiment());
        standings.broken(plan.checks(e.experiment()));
        if (plan.options().failFast() || !restarts()) {
          throw crash.orElseThrow();
        }
      }
    }
  }

  private boolean restarts() {
    try {
      local.restart();
      return true;
    } catch (TargetException again) {
      return false;
    }
  }

  private List<List<Scoring>> open() {
    boolean stopped = plan.options().failFast() && standings.report().verdict() == Verdict.FAIL;
    return scenes(each -> each.isOpen() && (!stopped || each.hasFailed()));
  }

  /** A scene that has not been played counts as quick, so that its work can be estimated. */
  private static List<List<Scoring>> quickest(List<List<Scoring>> scenes) {
    ToDoubleFunction<List<Scoring>> work =
        scene -> scene.stream().mapToDouble(Scoring::workInAll).max().orElseThrow();
    double least = scenes.stream().mapToDouble(work).min().orElse(0);
    return scenes.stream().filter(scene -> work.applyAsDouble(scene) <= QUICKER * least).toList();
  }

  private boolean play(List<List<Scoring>> scenes) {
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

  private boolean conclude(Predicate<Scoring> which) {
    scorings.removeIf(each -> standings.isFinished(each.check));
    List<Scoring> ended = scorings.stream().filter(which).toList();
    local.each(
        ended,
        each -> each.check.id(),
        each -> OptionalInt.of(each.experiment),
        (each, opened) -> {
          standings.finished(plan.conclude(each.experiment, each.result(), opened));
          return each;
        });
    return scorings.removeAll(ended);
  }

  /** Has no estimate while a check is yet to be admitted, or has not been played at all. */
  private Optional<Duration> left() {
    long begun = scorings.stream().filter(each -> each.samples() > 0).count();
    if (begun + broken.stream().mapToInt(index -> plan.checks(index).size()).sum()
        < standings.report().unfinished().size()) {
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
