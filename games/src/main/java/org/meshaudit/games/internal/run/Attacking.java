package org.meshaudit.games.internal.run;

import java.util.List;
import java.util.function.Function;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.stats.Tally;

/** One check of a game that is won or lost. */
public record Attacking(Check check, Function<TrialContext, Trial> game)
    implements Experiment, Sampler {
  private static final int SHRINK_ATTEMPTS = 64;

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
