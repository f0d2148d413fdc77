package org.meshaudit.games.internal.run;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.Warning;
import org.meshaudit.games.internal.play.Challenger;
import org.meshaudit.games.internal.play.ChanceLoss;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.rules.Query;
import org.meshaudit.games.rules.QueryRule;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.KnownLimit;
import org.meshaudit.games.strategy.Learner;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Strategy;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Target;

/** Makes a check of each strategy, in the game that it names. */
final class StrategyExperiments implements ExperimentProvider {
  private record Stage(SecurityGame game, Scene scene, boolean namesProperty) {}

  @Override
  public List<Experiment> experiments(AuditRequest request) {
    Map<Stage, Map<Check, Guessing.Guess>> stages = new LinkedHashMap<>();
    List<Experiment> experiments = new ArrayList<>();
    for (Strategy strategy : request.strategies()) {
      SecurityGame game = gameOf(strategy, request.catalogue());
      Check check =
          new Check(
              strategy.id(),
              strategy.description(),
              game.property() instanceof Property && strategy.property() != Property.OTHER
                  ? strategy.property()
                  : game.property(),
              game.style() == SecurityGame.Style.GUESSED ? Measure.GUESS : Measure.WIN,
              strategy instanceof KnownLimit,
              0,
              false);
      Optional<String> obstacle = obstacle(strategy, game, request.target());
      if (obstacle.isPresent()) {
        experiments.add(Experiment.skipped(List.of(check), obstacle.get()));
      } else if (check.measure() == Measure.WIN) {
        Attack attack = (Attack) strategy;
        experiments.add(
            new Attacking(
                check,
                context -> Challenger.attacked(game, attack::play, context),
                won -> ChanceLoss.doubt(game, attack::play, won, ChanceLoss.MOST_PAIRS)));
      } else if (strategy instanceof Distinguisher named) {
        stages
            .computeIfAbsent(
                new Stage(game, named.scene(), Declared.namesProperty(strategy)),
                unused -> new LinkedHashMap<>())
            .put(
                check,
                new Guessing.Guess(named::guess, "The adversary's guess follows the hidden bit."));
      } else if (strategy instanceof Learner learner) {
        experiments.add(
            new Learning(
                check,
                worlds(new Stage(game, learner.scene(), Declared.namesProperty(strategy)), check),
                Stream.concat(learner.features().stream(), game.features().stream()).toList(),
                learner::world));
      }
    }
    stages.forEach(
        (stage, guesses) ->
            experiments.add(
                new Guessing(
                    stage.game().name().toUpperCase(Locale.ROOT) + "/" + stage.scene().name(),
                    worlds(stage, guesses.keySet().iterator().next()),
                    guesses)));
    return experiments;
  }

  private static SecurityGame gameOf(Strategy strategy, Catalogue catalogue) {
    return catalogue
        .gameOf(strategy)
        .filter(game -> Declared.fits(strategy, game))
        .map(
            game ->
                strategy instanceof KnownLimit && game.style() == SecurityGame.Style.GUESSED
                    ? Mconf.QUEUE.game
                    : game)
        .orElseThrow(
            () ->
                new BadInputException(
                    strategy.getClass().getName()
                        + " has the id '"
                        + strategy.id()
                        + "'. "
                        + Declared.idRule(catalogue.games())));
  }

  /**
   * A win by another secret would be blamed on the wrong property. The first release knew no
   * properties, so a strategy that names none is only warned of.
   */
  private static TwoWorlds worlds(Stage stage, Check check) {
    TwoWorlds worlds = Challenger.guessing(stage.game(), stage.scene());
    QueryRule secret = stage.game().secret().orElse(null);
    if (secret == null) {
      return worlds;
    }
    String fault =
        "The scene of "
            + check.id()
            + " varies another secret than "
            + check.property()
            + ": "
            + secret.words()
            + ". Vary only that one, or let the id and property() name the secret that it varies.";
    return (b, context) -> {
      Trial trial = worlds.play(b, context);
      List<Query> queries = trial.transcript().queries();
      if (IntStream.range(0, queries.size())
          .allMatch(i -> secret.allows().test(queries.subList(0, i), queries.get(i)))) {
        return trial;
      } else if (stage.namesProperty()) {
        throw new BadInputException(fault);
      }
      return trial.with(Warning.of(fault));
    };
  }

  /** Says why a strategy cannot be played, and what would change that. */
  private static Optional<String> obstacle(Strategy strategy, SecurityGame game, Target target) {
    if (!OpenTarget.lists(target, game.needs())) {
      return Optional.of(Experiment.lacking(game.needs()));
    } else if (strategy.appliesTo(target)) {
      return Optional.empty();
    } else if (strategy.appliesTo(new Obstacles.Serving(target, target.operations(), true))) {
      return Optional.of("It is for a target that declares storesAndForwards.");
    }
    Set<Operation> all = Set.of(Operation.values());
    List<Operation> wanted =
        Stream.of(Operation.values())
            .filter(
                one ->
                    !strategy.appliesTo(
                        new Obstacles.Serving(target, EnumSet.complementOf(EnumSet.of(one)))))
            .toList();
    return Optional.of(
        strategy.appliesTo(new Obstacles.Serving(target, all)) && !wanted.isEmpty()
            ? Experiment.lacking(wanted)
            : "It needs a feature that this target is not known to have.");
  }
}
