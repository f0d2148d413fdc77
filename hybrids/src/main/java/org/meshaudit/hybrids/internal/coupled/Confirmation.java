package org.meshaudit.hybrids.internal.coupled;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.World;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.target.TargetException;
import org.meshaudit.hybrids.internal.clue.Clues;
import org.meshaudit.hybrids.internal.clue.Evidence;
import org.meshaudit.hybrids.internal.clue.Threshold;
import org.meshaudit.hybrids.internal.clue.Training;

/**
 * Turns a difference into a distinguisher. Two views can differ with the same coins and still have
 * one distribution, so a guess is learned on the ideal cipher, where trials are cheap, and then
 * tested on the real one with fresh coins.
 */
record Confirmation(Coupling coupling, OpenTarget real, double alpha) {
  private static final int EXAMPLES = 24;
  private static final int MAX_TRAINING_RUNS = 6000;
  private static final int MAX_PAIRS = 30_000;

  /** The test may take as long as this many pairs in its favour are expected to. */
  private static final int HOPED_FOR = 80;

  /** A guess that beat the real cipher. */
  record Confirmed(Scene scene, Threshold guess, Evidence evidence) {}

  private record Plan(Scene scene, Threshold guess, double advantage) {}

  /** Tests whichever of the scenes promises the largest advantage. Earlier ones are cheaper. */
  Optional<Confirmed> confirm(List<Scene> scenes, Coins coins) {
    return scenes.stream()
        .flatMap(scene -> learn(scene, coins.fork("training")).stream())
        .reduce((first, later) -> later.advantage() > 2 * first.advantage() ? later : first)
        .flatMap(plan -> test(plan, coins.fork("test")));
  }

  private Optional<Plan> learn(Scene scene, Coins coins) {
    Training traffic = new Training(Clues::ofTraffic);
    Training headers = new Training(Clues::ofHeaders);
    int runs = 0;
    for (int examples = 0; examples < EXAMPLES && runs < MAX_TRAINING_RUNS; runs++) {
      Coins sample = coins.fork(runs);
      Coupling.Run run = attempt(() -> coupling.play(scene, sample)).orElse(null);
      if (run != null && run.differs() && !run.aborted()) {
        examples++;
        traffic.add(run.zero().transcript().view(), run.one().transcript().view());
        headers.add(run.zero().transcript().view(), run.one().transcript().view());
      }
    }
    double played = runs;
    // There are thousands of header bits, so the best of them must do far better to be chosen.
    Optional<Training.Fit> plain = traffic.best();
    return headers
        .best()
        .filter(
            fit ->
                plain.isEmpty()
                    || fit.evidence().logWealth() > plain.get().evidence().logWealth() + 8)
        .or(() -> plain)
        .map(
            fit ->
                new Plan(
                    scene, fit.guess(), (fit.evidence().up() - fit.evidence().down()) / played))
        .filter(plan -> plan.advantage() > 0);
  }

  private Optional<Confirmed> test(Plan plan, Coins coins) {
    double pairs = Math.min(MAX_PAIRS, 400 + HOPED_FOR / plan.advantage());
    Evidence evidence = Evidence.NONE;
    for (int i = 0; i < pairs && !evidence.showsUp(alpha) && !isHopeless(evidence); i++) {
      evidence =
          evidence.plus(
              output(plan, World.ZERO, coins.fork(i)), output(plan, World.ONE, coins.fork(i)));
    }
    return evidence.showsUp(alpha)
        ? Optional.of(new Confirmed(plan.scene(), plan.guess(), evidence))
        : Optional.empty();
  }

  /** Giving up early can cost a confirmation, and never causes a false one. */
  private static boolean isHopeless(Evidence evidence) {
    return evidence.down() >= Math.max(EXAMPLES, evidence.up());
  }

  private boolean output(Plan plan, World world, Coins coins) {
    return attempt(
            () -> coupling.game().play(real, plan.scene(), world, coins).output(plan.guess()))
        .orElse(false);
  }

  /** With other coins a scene may miss what was cut from it. It then outputs 0, as in an abort. */
  private static <T> Optional<T> attempt(Supplier<T> trial) {
    try {
      return Optional.of(trial.get());
    } catch (TargetException e) {
      throw e;
    } catch (RuntimeException needsWhatWasCut) {
      return Optional.empty();
    }
  }
}
