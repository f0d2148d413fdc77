package org.meshaudit.games.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.internal.stats.Tally;
import org.meshaudit.games.strategy.View;

/** Checks whose guesses are fixed, and which watch the same twins. */
public record Guessing(String scene, TwoWorlds worlds, Map<Check, Guess> guesses)
    implements Experiment, Sampler {
  private static final int SHRINK_ATTEMPTS = 24;

  /** An adversary's bit, and how to say in plain words why it differs between twins. */
  public record Guess(Predicate<View> bit, Function<TwoWorlds.Twins, String> tell) {
    public Guess(Predicate<View> bit, String finding) {
      this(bit, twins -> finding);
    }
  }

  @Override
  public List<Check> checks() {
    return guesses.keySet().stream().sorted(Plan.ORDER).toList();
  }

  @Override
  public Sampler prepare(Plan plan, TrialContext context) {
    return this;
  }

  @Override
  public List<Tally> sample(List<Check> live, TrialContext context) {
    TwoWorlds.Twins twins = worlds.twins(context);
    return live.stream().map(check -> twins.score(of(check).bit())).toList();
  }

  @Override
  public Optional<Predicate<View>> guess(Check check) {
    return Optional.of(of(check).bit());
  }

  @Override
  public CheckResult explain(CheckResult failure, TrialContext witness) {
    Guess guess = of(failure.check());
    TwoWorlds.Twins whole = worlds.twins(witness);
    int sign = whole.difference(guess.bit());
    Predicate<TwoWorlds.Twins> tells =
        twins -> sign != 0 && twins.count() && twins.difference(guess.bit()) == sign;
    TwoWorlds.Twins shrunk =
        worlds.twins(
            witness.shrunk(
                whole.zero().transcript().moves(),
                SHRINK_ATTEMPTS,
                cut -> tells.test(worlds.twins(cut))));
    TwoWorlds.Twins shown = tells.test(shrunk) ? shrunk : whole;
    return failure.with(
        Verdict.FAIL,
        Explanation.of(guess.tell().apply(shown), shown.transcripts()).withGuess(guess.bit()));
  }

  private Guess of(Check check) {
    return requireNonNull(guesses.get(check));
  }
}
