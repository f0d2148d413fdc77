package org.meshaudit.hybrids.internal.primitive;

import java.util.List;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.Sampler;
import org.meshaudit.games.internal.stats.Outcome;
import org.meshaudit.protocol.internal.Parts;

/** The checks of one of the cipher's guessing games. */
public record Secrecy(Assumption game, Parts parts) implements Experiment, Sampler {
  private record Trial(SecrecyChallenger challenger, Eavesdropper.Seen seen) {
    boolean output(Eavesdropper adversary) {
      return challenger.output(adversary.guess(seen));
    }
  }

  public static List<Experiment> experiments(Parts parts) {
    return List.of(new Secrecy(Assumption.CPA, parts), new Secrecy(Assumption.ANONYMITY, parts));
  }

  @Override
  public String scene() {
    return "primitive/" + game;
  }

  @Override
  public List<Check> checks() {
    return adversaries().map(Eavesdropper::check).toList();
  }

  @Override
  public Sampler prepare(List<Check> selected, OpenTarget arena, Coins coins) {
    return this;
  }

  @Override
  public List<Outcome> sample(List<Check> live, OpenTarget arena, Coins coins) {
    Trial zero = play(false, coins);
    Trial one = play(true, coins);
    return adversaries()
        .filter(adversary -> live.contains(adversary.check()))
        .map(
            adversary ->
                Outcome.ofGuesses(zero.output(adversary), one.output(adversary))
                    .withTrial(zero.challenger().aborted(), false)
                    .withTrial(one.challenger().aborted(), false))
        .toList();
  }

  @Override
  public CheckResult explain(CheckResult failure, OpenTarget arena, Coins witness) {
    return failure.withFinding(
        "With no device involved, the guess follows the hidden bit: the cipher lacks "
            + game.words()
            + ", which the confidentiality theorem assumes.",
        List.of());
  }

  private Trial play(boolean b, Coins coins) {
    SecrecyChallenger challenger =
        new SecrecyChallenger(game, parts.cipher(), b, coins.fork("challenger"));
    return new Trial(
        challenger,
        Eavesdropper.ask(game, challenger, parts.plaintextBytes(), coins.fork("adversary")));
  }

  private Stream<Eavesdropper> adversaries() {
    return Stream.of(Eavesdropper.values()).filter(adversary -> adversary.game() == game);
  }
}
