package org.meshaudit.games.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.play.WinChallenger;
import org.meshaudit.games.internal.play.World;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Strategy;

/** Makes a check of each strategy, in the game that its id names. */
final class StrategyExperiments implements ExperimentProvider {
  private static final String OBSTACLE =
      "It needs a wire format or a property that this target is not known to have.";

  private record Stage(Mconf game, Scene scene) {}

  @Override
  public List<Experiment> experiments(AuditRequest subject) {
    Map<Stage, Map<Check, Strategy>> stages = new LinkedHashMap<>();
    List<Experiment> experiments = new ArrayList<>();
    for (Strategy strategy : subject.strategies()) {
      Optional<Stage> stage = stageOf(strategy);
      Optional<WinChallenger> contest = WinChallenger.of(strategy.id());
      Check check =
          new Check(
              strategy.id(),
              strategy.description(),
              stage.isPresent() ? Measure.GUESS : Measure.WIN,
              strategy instanceof KnownLimit);
      if (stage.isEmpty() && !(contest.isPresent() && strategy instanceof Attack)) {
        throw new BadInputException(
            strategy.getClass().getName()
                + " has the id '"
                + strategy.id()
                + "'. The id of a Distinguisher starts with mconf/ or cover/, and that of an Attack with mint/, replay/, delivery/ or expiry/.");
      } else if (!strategy.appliesTo(subject.target())) {
        experiments.add(Experiment.skipped(List.of(check), OBSTACLE));
      } else if (stage.isPresent()) {
        stages.computeIfAbsent(stage.get(), unused -> new LinkedHashMap<>()).put(check, strategy);
      } else {
        experiments.add(new Attacking(contest.orElseThrow(), (Attack) strategy));
      }
    }
    stages.forEach(
        (stage, checks) ->
            experiments.add(
                new Guessing(
                    stage.game(),
                    stage.scene(),
                    World.ZERO,
                    World.ONE,
                    checks,
                    subject.options())));
    return experiments;
  }

  private static Optional<Stage> stageOf(Strategy strategy) {
    return Mconf.of(strategy.id())
        .map(game -> strategy instanceof KnownLimit ? Mconf.QUEUE : game)
        .flatMap(game -> Guessing.sceneOf(strategy).map(scene -> new Stage(game, scene)));
  }
}
