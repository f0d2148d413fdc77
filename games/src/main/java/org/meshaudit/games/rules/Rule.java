package org.meshaudit.games.rules;

import java.util.Optional;
import java.util.function.Predicate;

/** Reads the log of a trial, and says in plain words what is amiss in it, if anything is. */
@FunctionalInterface
public interface Rule {
  Optional<String> check(EventLog log);

  /** Returns a rule that says {@code otherwise} of a trial in which {@code holds} does not. */
  static Rule that(Predicate<EventLog> holds, String otherwise) {
    return log -> holds.test(log) ? Optional.empty() : Optional.of(otherwise);
  }
}
