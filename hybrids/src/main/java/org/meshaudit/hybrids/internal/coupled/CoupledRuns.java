package org.meshaudit.hybrids.internal.coupled;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.run.AuditRequest;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.Sampler;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.internal.stats.Outcome;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;

/**
 * Bounds every distinguisher at once. If the two views are the same in all but a share d of runs,
 * no test on them has an advantage above d.
 */
public record CoupledRuns(Mconf game, Blueprint blueprint, AuditRequest subject)
    implements Experiment {
  private static final int SHOWN_ACTIONS = 20;

  @Override
  public String scene() {
    return "coupled/" + game.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public List<Check> checks() {
    return List.of(
        new Check(
            scene(),
            "Both worlds are played with the same coins, and the adversary's views compared. The"
                + " bound holds for every guess, given an ideal cipher and this mixture of"
                + " adversaries: the strategies' scenes in 1 run of "
                + Mixture.ONE_IN
                + ", and random adaptive ones in the rest.",
            Measure.COUPLED));
  }

  @Override
  public Sampler prepare(List<Check> selected, OpenTarget arena, Coins unused) {
    Coupling coupling = new Coupling(game, blueprint, subject.target().name());
    Mixture mixture = Mixture.of(game, subject.strategies(), coupling.idealTarget());
    return new Sampler() {
      @Override
      public List<Outcome> sample(List<Check> live, OpenTarget real, Coins coins) {
        Coupling.Run run = coupling.play(mixture.draw(coins), coins);
        return List.of(Outcome.ofWin(run.differs()).withTrial(run.aborted(), run.stranded()));
      }

      @Override
      public CheckResult explain(CheckResult failure, OpenTarget real, Coins witness) {
        Scene whole = mixture.draw(witness);
        Shrinker.Shrunk shrunk = Shrinker.shrink(coupling, whole, witness);
        Optional<Confirmation.Confirmed> confirmed =
            new Confirmation(coupling, real, alarmAlpha())
                .confirm(List.of(shrunk.scene(), whole), witness.fork("confirmation"));
        return failure
            .withFinding(
                tell(shrunk) + " " + tell(confirmed, whole),
                List.of(shrunk.run().zero().transcript(), shrunk.run().one().transcript()))
            .withVerdict(confirmed.isPresent() ? Verdict.FAIL : Verdict.INCONCLUSIVE);
      }
    };
  }

  /** At most this check's share of the false-alarm rate, as the providers add under 64 checks. */
  private double alarmAlpha() {
    return subject.options().alpha() / (64 + subject.strategies().size());
  }

  private static String tell(Shrinker.Shrunk shrunk) {
    List<String> actions = shrunk.actions();
    return "With an ideal cipher the views differ. The scene shrinks to "
        + shrunk.parties().size()
        + " parties ("
        + shrunk.parties().stream().map(Party::name).collect(Collectors.joining(", "))
        + ") and "
        + shrunk.rounds()
        + (shrunk.rounds() == 1 ? " round" : " rounds")
        + ", with a turn every "
        + Cuts.rounds(shrunk.run().zero().transcript().timing().sendRate())
        + ": "
        + actions.stream().limit(SHOWN_ACTIONS).collect(Collectors.joining("; "))
        + (actions.size() > SHOWN_ACTIONS ? "; and more. " : ". ")
        + Difference.between(
                shrunk.run().zero().transcript(),
                "if b = 0",
                shrunk.run().one().transcript(),
                "if b = 1")
            .orElse("A plaintext that a malicious receiver can read differs beside its text.");
  }

  private static String tell(Optional<Confirmation.Confirmed> confirmed, Scene whole) {
    return confirmed
        .map(
            found ->
                "On the real cipher"
                    + (found.scene().equals(whole) ? ", in the scene before shrinking" : "")
                    + ", guessing b = 1 when "
                    + found.guess().words()
                    + " has an advantage of "
                    + found.evidence().words()
                    + ".")
        .orElse(
            "No guess was confirmed on the real cipher, so this is not shown to be a leak: the"
                + " device may only draw its coins in another order.");
  }
}
