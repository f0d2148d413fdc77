package org.meshaudit.flaws.internal.mutants;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.target.Target;

/** Draws flaws and sound mutants as wrappers around a sound target, which stays a black box. */
public final class Mutants {
  private static final int NAME_BYTES = 6;

  private record Family(String property, Function<Draws, Mutation> draw) {}

  private static final List<Family> FAMILIES =
      List.of(
          new Family("content", LeakMutations::content),
          new Family("receiver", LeakMutations::receiver),
          new Family("activity", LeakMutations::activity),
          new Family("authenticity", ForgeryMutations::draw),
          new Family("replay", ReplayMutations::draw),
          new Family("delivery", DeliveryMutations::draw),
          new Family("censorship", CensorshipMutations::draw));

  private Mutants() {}

  /** Returns {@code base} with one flaw. Each of the seven properties is equally likely. */
  public static Mutant flawed(Target base, Coins coins) {
    Draws draws = new Draws(base, coins);
    Family family = draws.oneOf(FAMILIES);
    Mutation mutation = family.draw().apply(draws);
    Target target = mutation.applyTo(base, name("mutant", coins));
    return new Mutant(
        target,
        Optional.of(family.property()),
        mutation.kind(),
        () -> mutation.shows().test(target) && !mutation.shows().test(base));
  }

  /** Returns {@code base} with a habit that breaks no property. */
  public static Mutant sound(Target base, Coins coins) {
    Mutation mutation = ControlMutations.draw(new Draws(base, coins));
    Target target = mutation.applyTo(base, name("control", coins));
    return new Mutant(
        target, Optional.empty(), mutation.kind(), () -> !mutation.shows().test(target));
  }

  private static String name(String prefix, Coins coins) {
    return prefix + "-" + Coins.bytes(coins, NAME_BYTES).hex();
  }
}
