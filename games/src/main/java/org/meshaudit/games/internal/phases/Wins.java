package org.meshaudit.games.internal.phases;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.Sampler;
import org.meshaudit.games.internal.stats.Outcome;

/**
 * Won-or-lost checks that share one scene.
 *
 * @param stage makes the game once, with coins that no trial uses
 */
public record Wins(String scene, List<Check> checks, Function<Coins, Wins.Trial> stage)
    implements Experiment {
  /** Plays one trial. */
  @FunctionalInterface
  public interface Trial {
    Result play(Coins coins);
  }

  /**
   * The end of a trial.
   *
   * @param wins for each of the scene's checks in order, what happened if the adversary won
   * @param stranded whether honest use failed too, so that the trial tested nothing
   */
  public record Result(List<Optional<String>> wins, boolean stranded) {
    Result(Optional<String> win, boolean stranded) {
      this(List.of(win), stranded);
    }
  }

  @Override
  public Sampler prepare(List<Check> selected, OpenTarget arena, Coins coins) {
    Trial trial = stage.apply(coins);
    return new Sampler() {
      @Override
      public List<Outcome> sample(List<Check> live, OpenTarget in, Coins sample) {
        Result result = trial.play(sample);
        return live.stream()
            .map(
                check ->
                    Outcome.ofWin(win(result, check).isPresent())
                        .withTrial(false, result.stranded()))
            .toList();
      }

      @Override
      public CheckResult explain(CheckResult failure, OpenTarget in, Coins witness) {
        return failure.withFinding(
            win(trial.play(witness), failure.check())
                .orElse("The winning trial went otherwise when played again."),
            List.of());
      }
    };
  }

  private Optional<String> win(Result result, Check check) {
    return result.wins().get(checks.indexOf(check));
  }
}
