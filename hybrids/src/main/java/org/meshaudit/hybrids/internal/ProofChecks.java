package org.meshaudit.hybrids.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.play.Mint;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.run.AuditRequest;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.ExperimentProvider;
import org.meshaudit.games.internal.run.Sampler;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Learner;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Strategy;
import org.meshaudit.hybrids.internal.blame.ConfidentialityBlame;
import org.meshaudit.hybrids.internal.blame.IntegrityBlame;
import org.meshaudit.hybrids.internal.coupled.CoupledRuns;
import org.meshaudit.hybrids.internal.coupled.DecryptionCondition;
import org.meshaudit.hybrids.internal.hop.Ring;
import org.meshaudit.hybrids.internal.primitive.Eavesdropper;
import org.meshaudit.hybrids.internal.primitive.Forger;

/** Adds the {@code hybrid/}, {@code primitive/} and {@code coupled/} checks, and the blame. */
public final class ProofChecks implements ExperimentProvider {
  private static final String NO_CIPHER =
      "It needs the cipher apart from the device, and this target shows only whole devices. Only a target that is built into meshaudit can show it.";

  @Override
  public List<Experiment> experiments(AuditRequest request) {
    Optional<Blueprint> known = WhiteBox.blueprintOf(request.target());
    // Any blueprint gives the same checks, so the shipped one names those that cannot run.
    Blueprint blueprint = known.orElse(Blueprint.HARDENED);
    Stream<Experiment> whiteBox =
        Stream.of(
                Eavesdropper.experiments(blueprint.parts()),
                Forger.experiments(blueprint.parts()),
                CoupledRuns.experiments(blueprint, request),
                List.<Experiment>of(new DecryptionCondition()))
            .flatMap(List::stream)
            .map(each -> known.isPresent() ? each : Experiment.skipped(each.checks(), NO_CIPHER));
    return Stream.concat(Ring.experiments(request.options().profile()).stream(), whiteBox).toList();
  }

  /** Blame plays trials of its own, so what it finds does not depend on which other checks ran. */
  @Override
  public Optional<Blame> blame(
      Check failed, AuditRequest request, Sampler sampler, TrialContext witness) {
    Strategy strategy =
        request.strategies().stream()
            .filter(each -> each.id().equals(failed.id()))
            .findFirst()
            .orElse(null);
    SecurityGame game = strategy == null ? null : request.catalogue().gameOf(strategy).orElse(null);
    if (strategy instanceof Attack attack && Mint.MINT.game.equals(game)) {
      return Optional.of(IntegrityBlame.of(attack, witness));
    }
    Scene scene =
        strategy instanceof Distinguisher named
            ? named.scene()
            : strategy instanceof Learner learner ? learner.scene() : null;
    // The theorem takes texts to be of one length.
    return scene == null || !(Mconf.CONTENT.game.equals(game) || Mconf.RECEIVER.game.equals(game))
        ? Optional.empty()
        : sampler
            .guess(failed)
            .map(
                guess ->
                    new ConfidentialityBlame(scene, guess, witness.fork(Purpose.BLAME))
                        .find(failed.property()));
  }
}
