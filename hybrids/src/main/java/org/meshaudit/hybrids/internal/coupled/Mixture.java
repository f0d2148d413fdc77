package org.meshaudit.hybrids.internal.coupled;

import java.util.List;
import java.util.Optional;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.run.Guessing;
import org.meshaudit.games.internal.run.KnownLimit;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Strategy;
import org.meshaudit.games.target.Target;

/** The distribution of adversaries that a coupled bound holds for. */
record Mixture(Mconf game, List<Scene> strategies) {
  /** One run in this many plays a strategy's scene. Those cost several times a random one. */
  static final int ONE_IN = 20;

  /** Takes the scenes of all strategies of {@code game} that apply to the ideal cipher. */
  static Mixture of(Mconf game, List<Strategy> all, Target ideal) {
    return new Mixture(
        game,
        all.stream()
            .filter(strategy -> Mconf.of(strategy.id()).equals(Optional.of(game)))
            .filter(strategy -> !(strategy instanceof KnownLimit) && strategy.appliesTo(ideal))
            .flatMap(strategy -> Guessing.sceneOf(strategy).stream())
            .distinct()
            .toList());
  }

  Scene draw(Coins coins) {
    Coins choice = coins.fork("mixture");
    return choice.nextInt(ONE_IN) == 0 && !strategies.isEmpty()
        ? strategies.get(choice.nextInt(strategies.size()))
        : RandomAdversary.scene(game, choice);
  }
}
