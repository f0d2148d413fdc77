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

/** The checks of ciphertext integrity. */
public record Forging(Parts parts) implements Experiment, Sampler {
  public static List<Experiment> experiments(Parts parts) {
    return Stream.concat(
            Stream.of(new Forging(parts)),
            Stream.of(Forger.values())
                .filter(forger -> !forger.appliesTo(parts.cipher()))
                .map(
                    forger ->
                        Experiment.skipped(
                            List.of(forger.check()),
                            "It needs a cipher whose two layers can be taken apart.")))
        .toList();
  }

  @Override
  public String scene() {
    return "primitive/integrity";
  }

  @Override
  public List<Check> checks() {
    return adversaries().map(Forger::check).toList();
  }

  @Override
  public Sampler prepare(List<Check> selected, OpenTarget arena, Coins coins) {
    return this;
  }

  @Override
  public List<Outcome> sample(List<Check> live, OpenTarget arena, Coins coins) {
    List<Check> winners = winners(live, coins);
    return live.stream().map(check -> Outcome.ofWin(winners.contains(check))).toList();
  }

  @Override
  public CheckResult explain(CheckResult failure, OpenTarget arena, Coins witness) {
    return failure.withFinding(
        "With no device involved, a ciphertext opened as from an honest user who never sealed it"
            + " for that receiver: the cipher lacks the ciphertext integrity that the integrity"
            + " theorem assumes.",
        List.of());
  }

  /** Plays one trial, and returns those of {@code live} whose adversary wins it. */
  public List<Check> winners(List<Check> live, Coins coins) {
    IntegrityChallenger challenger =
        new IntegrityChallenger(parts.cipher(), coins.fork("challenger"));
    Forger.Loot loot =
        Forger.ask(challenger, Coins.bytes(coins.fork("plaintext"), parts.plaintextBytes()));
    return adversaries()
        .filter(forger -> live.contains(forger.check()))
        .filter(
            forger ->
                forger.forge(parts.cipher(), loot, coins.fork(forger.name())).stream()
                    .anyMatch(each -> challenger.isForgery(each.receiver(), each.ciphertext())))
        .map(Forger::check)
        .toList();
  }

  private Stream<Forger> adversaries() {
    return Stream.of(Forger.values()).filter(forger -> forger.appliesTo(parts.cipher()));
  }
}
