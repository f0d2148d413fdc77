package org.meshaudit.hybrids.internal.hop;

import java.util.List;
import java.util.function.Predicate;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.internal.play.World;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.hybrids.internal.primitive.Assumption;

/**
 * Two neighbouring hybrids.
 *
 * @param assumption the game of the cipher that the paper reduces the hop to
 * @param challenged the users whose secret keys that reduction does not hold
 */
public record Hop(
    String fromName,
    String toName,
    World from,
    World to,
    Assumption assumption,
    Predicate<Party> challenged) {

  public static final Hop FIRST = between(Hybrid.HYB0, Hybrid.HYB1, Assumption.CPA);
  public static final Hop SECOND = between(Hybrid.HYB1, Hybrid.HYB2, Assumption.ANONYMITY);
  public static final Hop THIRD = between(Hybrid.HYB2, Hybrid.HYB3, Assumption.CPA);

  /** The hop of the first lemma that zeroes the texts to user gamma, counted from 1. */
  public static Hop inner(List<Party> honest, int gamma) {
    return new Hop(
        "Hyb0." + (gamma - 1),
        "Hyb0." + gamma,
        Hybrid.inner(honest, gamma - 1),
        Hybrid.inner(honest, gamma),
        Assumption.CPA,
        honest.get(gamma - 1)::equals);
  }

  /** Returns MCONF with the first hybrid as world 0, and the second as world 1. */
  public TwoWorlds against(Scene scene) {
    return Mconf.MCONF.against(scene, from, to);
  }

  public String name() {
    return fromName + " to " + toName;
  }

  private static Hop between(Hybrid from, Hybrid to, Assumption assumption) {
    return new Hop(
        "Hyb" + from.name().substring(3),
        "Hyb" + to.name().substring(3),
        from,
        to,
        assumption,
        Party::isHonest);
  }
}
