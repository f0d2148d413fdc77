package org.meshaudit.games.internal.run;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.meshaudit.games.Property;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Learner;
import org.meshaudit.games.strategy.Strategy;

/** What a strategy's class says of it. */
public final class Declared {
  /** A strategy that stands in for a plugin's. */
  public interface StandIn {
    Strategy real();
  }

  private Declared() {}

  /** Returns whether it is of a kind that can play the game. */
  public static boolean fits(Strategy strategy, SecurityGame game) {
    return game.style() == SecurityGame.Style.GUESSED
        ? strategy instanceof Distinguisher || strategy instanceof Learner
        : strategy instanceof Attack;
  }

  /** Returns a sentence that lists the games, for a strategy that names none. */
  public static String idRule(List<SecurityGame> games) {
    Map<Boolean, String> names =
        games.stream()
            .collect(
                Collectors.partitioningBy(
                    game -> game.style() == SecurityGame.Style.GUESSED,
                    Collectors.collectingAndThen(
                        Collectors.mapping(
                            SecurityGame::name, Collectors.toCollection(LinkedHashSet::new)),
                        all -> String.join(", ", all))));
    return "An id is game/name, in lower case, digits and hyphens. The game of a Distinguisher or a Learner is one of "
        + names.get(true)
        + ", and that of an Attack is one of "
        + names.get(false)
        + ".";
  }

  /** Returns whether it names its property, and does not leave that to the default. */
  static boolean namesProperty(Strategy strategy) {
    try {
      Strategy real = strategy instanceof StandIn standIn ? standIn.real() : strategy;
      return real.property() == Property.OTHER
          || real.getClass().getMethod("property").getDeclaringClass() != Strategy.class;
    } catch (NoSuchMethodException e) {
      throw new AssertionError(e);
    }
  }
}
