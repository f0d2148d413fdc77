package org.meshaudit.games.internal.run;

import java.util.List;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.WinChallenger;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.internal.stats.Outcome;
import org.meshaudit.games.strategy.Attack;

/** One attack in a game that is won or lost. */
record Attacking(WinChallenger game, Attack attack) implements Experiment, Sampler {
  @Override
  public String scene() {
    return attack.id();
  }

  @Override
  public List<Check> checks() {
    return List.of(new Check(attack.id(), attack.description(), Measure.WIN));
  }

  @Override
  public Sampler prepare(List<Check> selected, OpenTarget arena, Coins coins) {
    return this;
  }

  @Override
  public List<Outcome> sample(List<Check> live, OpenTarget arena, Coins coins) {
    WinChallenger.Result result = game.play(arena, attack::play, coins);
    return List.of(
        Outcome.ofWin(result.win().isPresent())
            .withTrial(result.transcript().abort().isPresent(), result.stranded()));
  }

  @Override
  public CheckResult explain(CheckResult failure, OpenTarget arena, Coins witness) {
    WinChallenger.Result result = game.play(arena, attack::play, witness);
    String finding =
        result
            .win()
            .orElse(
                "The winning trial went otherwise when played again: the target does not follow from its seeds.");
    return failure.withFinding(finding, List.of(result.transcript()));
  }
}
