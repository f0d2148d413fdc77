package org.meshaudit.flaws.internal.mutants;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Target;

/**
 * One sentence of the grammar.
 *
 * @param wrapper puts it around a session of the base
 * @param shows plays the attack of one who knows it, on any target
 */
record Mutation(
    String kind, String description, UnaryOperator<Session> wrapper, Predicate<Target> shows) {
  /** Returns one in which every device has a quirk, and {@code effect} ends the description. */
  static Mutation of(
      Trigger trigger, String effect, Function<Diary, Quirk> quirks, Predicate<Target> shows) {
    return new Mutation(
        trigger.kind().toString(), trigger.tell(effect), QuirkySession.with(quirks), shows);
  }

  Mutation ofKind(String other) {
    return new Mutation(other, description, wrapper, shows);
  }

  Target applyTo(Target base, String name) {
    return new MutatedTarget(name, description, base, wrapper);
  }
}
