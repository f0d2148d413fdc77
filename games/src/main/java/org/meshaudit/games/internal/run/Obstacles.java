package org.meshaudit.games.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.meshaudit.games.Property;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.play.Habits;
import org.meshaudit.games.internal.play.OpenTarget;

/** What the survey has shown to keep an experiment from testing anything. */
final class Obstacles {
  private Obstacles() {}

  /** Returns a sampler that settles the checks without a trial, if they cannot be played. */
  static Optional<Sampler> to(List<Check> checks, Plan plan, OpenTarget opened) {
    Predicate<Property> isAbout =
        property -> checks.stream().allMatch(check -> check.property() == property);
    Habits habits = opened.survey().habits();
    if (isAbout.test(Property.LENGTH)
        && opened.traits().minTextBytes() == opened.traits().textBytes()) {
      return Optional.of(
          Sampler.notApplicable(
              plan,
              "It needs texts of several lengths. If the target takes them, declare minTextBytes."));
    }
    if (!habits.undeclared().isEmpty()) {
      // Trials would fail or strand for that reason alone.
      return Optional.of(
          Sampler.unplayed(plan, Verdict.INCONCLUSIVE, String.join(" ", habits.undeclared())));
    }
    return isAbout.test(Property.EXPIRY) && !habits.heedsKeep()
        ? Optional.of(
            Sampler.notApplicable(
                plan,
                "It needs a target that keeps messages for keepMs, and nothing on the air changed with that time."))
        : Optional.empty();
  }
}
