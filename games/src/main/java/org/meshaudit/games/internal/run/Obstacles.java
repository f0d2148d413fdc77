package org.meshaudit.games.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.Property;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.play.Habits;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Target;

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
    if (habits.unsettled().isPresent()
        && (isAbout.test(Property.DELIVERY) || isAbout.test(Property.CENSORSHIP))) {
      return Optional.of(Sampler.unplayed(plan, Verdict.INCONCLUSIVE, habits.unsettled().get()));
    }
    return isAbout.test(Property.EXPIRY) && !habits.heedsKeep()
        ? Optional.of(
            Sampler.notApplicable(
                plan,
                "It needs a target that keeps messages for keepMs, and nothing on the air changed with that time."))
        : Optional.empty();
  }

  /**
   * Withdraws a strategy's pass if it rests on an operation that was not seen to work. The strategy
   * is played all the same, since a win needs no control.
   */
  static CheckResult toPass(CheckResult result, Plan plan, OpenTarget opened) {
    if (result.verdict() != Verdict.PASS && result.verdict() != Verdict.INCONCLUSIVE) {
      return result;
    }
    Target listed = new Serving(opened.target(), opened.target().operations());
    Target proven =
        new Serving(
            opened.target(),
            Stream.of(Operation.values())
                .filter(each -> opened.serves(Set.of(each)))
                .collect(Collectors.toSet()));
    boolean isUnearned =
        plan.request().strategies().stream()
            .filter(strategy -> strategy.id().equals(result.id()))
            .anyMatch(
                strategy ->
                    !opened.serves(strategy.passNeeds())
                        || (strategy.appliesTo(listed) && !strategy.appliesTo(proven)));
    // Where nothing arrives at all, that is the cause to report.
    return isUnearned && (result.verdict() == Verdict.PASS || opened.survey().isAccepted())
        ? result.with(Verdict.NOT_APPLICABLE, Sampler.UNSERVED)
        : result;
  }

  /** A target, were it to list these operations. */
  record Serving(Target real, Set<Operation> operations, boolean storesAndForwards)
      implements Target {
    Serving(Target real, Set<Operation> operations) {
      this(real, operations, real.storesAndForwards());
    }

    @Override
    public String name() {
      return real.name();
    }

    @Override
    public Session open() {
      return real.open();
    }
  }
}
