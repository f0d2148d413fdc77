package org.meshaudit.games.internal.run;

import java.util.List;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.Arena;
import org.meshaudit.games.internal.play.Contest;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.internal.stats.Outcome;
import org.meshaudit.games.strategy.Attack;

/** One attack in a game that is won or lost. */
record Attacking(Contest game, Attack attack) implements Experiment, Sampler {
  @Override
  public String scene() {
    return attack.id();
  }

  @Override
  public List<Check> checks() {
    return List.of(new Check(attack.id(), attack.description(), Measure.WIN));
  }

  @Override
  public Sampler prepare(List<Check> selected, Arena arena, Coins coins) {
    return this;
  }

  @Override
  public List<Outcome> sample(List<Check> live, Arena arena, Coins coins) {
    Contest.Result result = game.play(arena, attack::play, coins);
    return List.of(
        Outcome.ofWin(result.win().isPresent())
            .withTrial(result.transcript().abort().isPresent(), result.stranded()));
  }

  @Override
  public CheckResult explain(CheckResult failure, Arena arena, Coins witness) {
    Contest.Result result = game.play(arena, attack::play, witness);
    String finding =
        result
            .win()
            .orElse(
                "The winning trial went otherwise when played again: the target does not follow from its seeds.");
    return failure.withFinding(finding, List.of(result.transcript()));
  }
}
