package org.meshaudit.adversaries.internal.phases;

import java.util.List;
import java.util.Optional;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.phases.AppBlueprint;
import org.meshaudit.games.internal.run.AuditRequest;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.ExperimentProvider;
import org.meshaudit.games.internal.run.Options;

/** The checks of key distribution, groups and distancing. */
public final class PhaseExperiments implements ExperimentProvider {
  private static final String OBSTACLE =
      "This target offers direct messages alone: no groups, introductions, distancing or directory.";

  @Override
  public List<Experiment> experiments(AuditRequest subject) {
    Optional<AppBlueprint> phases = AppBlueprint.of(subject.target());
    Options options = subject.options();
    return phases.isPresent()
        ? all(phases.get(), options)
        : all(AppBlueprint.of(Blueprint.HARDENED.parts()), options).stream()
            .map(experiment -> Experiment.skipped(experiment.checks(), OBSTACLE))
            .toList();
  }

  private static List<Experiment> all(AppBlueprint phases, Options options) {
    return List.of(
        Eavesdropper.against(phases, options),
        CuriousMember.against(phases, options),
        FalseAuthor.against(phases),
        FalseIntroductions.against(phases),
        Linking.against(phases, options),
        Playback.against(phases),
        LyingDirectory.swapping(phases),
        LyingDirectory.forking(phases),
        Enumeration.against(phases, options));
  }
}
