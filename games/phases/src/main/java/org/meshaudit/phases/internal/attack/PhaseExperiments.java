package org.meshaudit.phases.internal.attack;

import java.util.List;
import java.util.stream.Stream;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.run.AuditRequest;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.ExperimentProvider;
import org.meshaudit.phases.internal.game.AppBlueprint;

/** The checks of key distribution, groups and distancing. */
public final class PhaseExperiments implements ExperimentProvider {
  private static final String OBSTACLE =
      "This target offers direct messages alone: no groups, introductions, distancing or directory. Only hardened and its variants can be tested for them. Leave out of --claims what the target does not offer.";

  @Override
  public List<Experiment> experiments(AuditRequest request) {
    return AppBlueprint.of(request.target())
        .map(app -> all(app).toList())
        .orElseGet(
            () ->
                all(AppBlueprint.of(Blueprint.HARDENED.parts()))
                    .map(each -> Experiment.skipped(each.checks(), OBSTACLE))
                    .toList());
  }

  private static Stream<Experiment> all(AppBlueprint app) {
    return Stream.of(
            Outsider.against(app),
            FalseIntroductions.against(app),
            LyingDirectory.against(app),
            Gatecrashing.against(app),
            Mishaps.against(app),
            List.of(
                CuriousMember.against(app),
                FalseAuthor.against(app),
                ContactProbing.against(app),
                ClockSetting.against(app),
                Linking.against(app),
                Playback.against(app),
                Enumeration.against(app)))
        .flatMap(List::stream);
  }
}
