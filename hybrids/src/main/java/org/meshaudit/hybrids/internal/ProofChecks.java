package org.meshaudit.hybrids.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.run.AuditRequest;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.ExperimentProvider;
import org.meshaudit.hybrids.internal.blame.Blamer;
import org.meshaudit.hybrids.internal.coupled.CoupledRuns;
import org.meshaudit.hybrids.internal.coupled.DecryptionCondition;
import org.meshaudit.hybrids.internal.hop.HopChecks;
import org.meshaudit.hybrids.internal.primitive.Forging;
import org.meshaudit.hybrids.internal.primitive.Secrecy;

/** Adds the {@code hybrid/}, {@code primitive/} and {@code coupled/} checks, and the blame. */
public final class ProofChecks implements ExperimentProvider {
  private static final String NO_CIPHER =
      "It needs the cipher apart from the device, and this target shows only whole devices.";

  @Override
  public List<Experiment> experiments(AuditRequest subject) {
    List<Experiment> experiments = new ArrayList<>(List.of(new HopChecks(subject.options())));
    Optional<Blueprint> known = WhiteBox.blueprintOf(subject.target());
    // Any blueprint gives the same checks, so the shipped one names those that cannot run.
    Blueprint blueprint = known.orElse(Blueprint.HARDENED);
    Stream.of(
            Secrecy.experiments(blueprint.parts()),
            Forging.experiments(blueprint.parts()),
            List.of(
                new CoupledRuns(Mconf.MCONF, blueprint, subject),
                new CoupledRuns(Mconf.COVER, blueprint, subject),
                new DecryptionCondition(blueprint)))
        .<Experiment>flatMap(List::stream)
        .map(each -> known.isPresent() ? each : Experiment.skipped(each.checks(), NO_CIPHER))
        .forEach(experiments::add);
    return experiments;
  }

  @Override
  public List<CheckResult> review(
      List<CheckResult> results, AuditRequest subject, OpenTarget arena) {
    Blamer blamer = new Blamer(subject, arena);
    return results.stream()
        .map(result -> blamer.blame(result).map(result::withBlame).orElse(result))
        .toList();
  }
}
