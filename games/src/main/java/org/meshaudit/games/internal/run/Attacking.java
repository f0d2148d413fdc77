package org.meshaudit.games.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.stats.Tally;

/**
 * One check of a game that is won or lost.
 *
 * @param doubt says why the win of a trial is not to be believed, if it is not
 */
public record Attacking(
    Check check, Function<TrialContext, Trial> game, Function<TrialContext, Optional<String>> doubt)
    implements Experiment, Sampler {
  private static final int SHRINK_ATTEMPTS = 64;

  public Attacking(Check check, Function<TrialContext, Trial> game) {
    this(check, game, won -> Optional.empty());
  }

  @Override
  public String scene() {
    return check.id();
  }

  @Override
  public List<Check> checks() {
    return List.of(check);
  }

  @Override
  public Sampler prepare(Plan plan, TrialContext context) {
    return this;
  }

  @Override
  public List<Tally> sample(List<Check> live, TrialContext context) {
    Trial trial = game.apply(context);
    return List.of(Tally.of(context.index(), trial.win().isPresent() ? 1 : 0, trial.effort()));
  }

  @Override
  public CheckResult explain(CheckResult failure, TrialContext witness) {
    Optional<String> unbelieved = doubt.apply(witness);
    if (unbelieved.isPresent()) {
      return failure.with(Verdict.INCONCLUSIVE, unbelieved.get());
    }
    Trial whole = game.apply(witness);
    Trial shrunk =
        game.apply(
            witness.shrunk(
                whole.transcript().moves(),
                SHRINK_ATTEMPTS,
                cut -> game.apply(cut).win().isPresent()));
    Trial shown = shrunk.win().isPresent() ? shrunk : whole;
    String finding =
        shown
            .win()
            .orElse(
                "The winning trial went otherwise when played again: the target does not follow from its seeds.");
    return failure.with(Verdict.FAIL, Explanation.of(finding, List.of(shown.transcript())));
  }
}
