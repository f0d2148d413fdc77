package org.meshaudit.games.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.play.ChanceLoss;
import org.meshaudit.games.internal.play.Delivery;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.play.WinChallenger;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.KnownLimit;
import org.meshaudit.games.strategy.Learner;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Strategy;

/** Makes a check of each strategy, in the game that its id names. */
final class StrategyExperiments implements ExperimentProvider {
  private static final String OBSTACLE =
      "It needs an operation or a feature that this target is not known to have.";

  private record Stage(Mconf game, Scene scene) {}

  @Override
  public List<Experiment> experiments(AuditRequest request) {
    Map<Stage, Map<Check, Guessing.Guess>> stages = new LinkedHashMap<>();
    List<Experiment> experiments = new ArrayList<>();
    for (Strategy strategy : request.strategies()) {
      Mconf guessing = Mconf.of(strategy).orElse(null);
      WinChallenger winning = WinChallenger.of(strategy.id()).orElse(null);
      Check check =
          new Check(
              strategy.id(),
              strategy.description(),
              strategy.property(),
              winning == null ? Measure.GUESS : Measure.WIN,
              strategy instanceof KnownLimit,
              0);
      if (!strategy.appliesTo(request.target())) {
        experiments.add(Experiment.skipped(List.of(check), OBSTACLE));
      } else if (guessing != null && strategy instanceof Distinguisher named) {
        stages
            .computeIfAbsent(new Stage(guessing, named.scene()), unused -> new LinkedHashMap<>())
            .put(
                check,
                new Guessing.Guess(named::guess, "The adversary's guess follows the hidden bit."));
      } else if (guessing != null && strategy instanceof Learner learner) {
        experiments.add(
            new Learning(
                check, guessing.against(learner.scene()), learner.features(), learner::world));
      } else if (winning != null && strategy instanceof Attack attack) {
        experiments.add(
            new Attacking(
                check,
                context -> winning.play(attack::play, context),
                won ->
                    winning == Delivery.CENSORSHIP
                        ? ChanceLoss.doubt(attack::play, won, ChanceLoss.MOST_PAIRS)
                        : Optional.empty()));
      } else {
        throw new BadInputException(
            strategy.getClass().getName()
                + " has the id '"
                + strategy.id()
                + "'. The id of a Distinguisher or a Learner starts with mconf/ or cover/, and that of an Attack with mint/, replay/, delivery/, censorship/ or expiry/.");
      }
    }
    stages.forEach(
        (stage, guesses) ->
            experiments.add(
                new Guessing(
                    stage.game() + "/" + stage.scene().name(),
                    stage.game().against(stage.scene()),
                    guesses)));
    return experiments;
  }
}
