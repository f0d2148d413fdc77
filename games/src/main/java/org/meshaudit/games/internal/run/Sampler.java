package org.meshaudit.games.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.stats.Effort;
import org.meshaudit.games.internal.stats.Tally;
import org.meshaudit.games.strategy.View;

/** Plays the samples of a prepared experiment, from many threads at once. */
@FunctionalInterface
public interface Sampler {
  /** Why a check that found nothing is reported as not tested. */
  String UNSERVED =
      "It found nothing, but rests on an optional request that the target lacks or that was not seen to work. The warnings say which.";

  /** Returns one sample of each of {@code live}, as a function of the context alone. */
  List<Tally> sample(List<Check> live, TrialContext context);

  /** Returns the result of a check that needs no samples. */
  default Optional<CheckResult> settled(Check check) {
    return Optional.empty();
  }

  /**
   * Adds to a failure what happened in it, usually by playing its witness again. It may also lower
   * the verdict to inconclusive.
   */
  default CheckResult explain(CheckResult failure, TrialContext witness) {
    return failure;
  }

  /** Says of a result that is no failure what its controls showed. It may withdraw a pass. */
  default CheckResult qualify(CheckResult result, OpenTarget opened) {
    return result;
  }

  /** Returns the guess of a guessing check. */
  default Optional<Predicate<View>> guess(Check check) {
    return Optional.empty();
  }

  static Sampler notApplicable(Plan plan, String reason) {
    return unplayed(plan, Verdict.NOT_APPLICABLE, reason);
  }

  static Sampler unplayed(Plan plan, Verdict verdict, String reason) {
    return settling(
        check ->
            CheckResult.of(check, verdict, plan.options().epsilonOf(check), List.of(), Effort.NONE)
                .with(verdict, reason));
  }

  static Sampler settling(Function<Check, CheckResult> result) {
    return new Sampler() {
      @Override
      public List<Tally> sample(List<Check> live, TrialContext context) {
        // Only another machine asks, whose training on a target that ignores seeds went otherwise.
        return live.stream()
            .map(
                check ->
                    Tally.of(
                        context.index(),
                        0,
                        new Effort(
                            0,
                            check.measure().trialsPerSample(),
                            "an executor found no guess to score",
                            0,
                            0,
                            0,
                            0)))
            .toList();
      }

      @Override
      public Optional<CheckResult> settled(Check check) {
        return Optional.of(result.apply(check));
      }
    };
  }
}
