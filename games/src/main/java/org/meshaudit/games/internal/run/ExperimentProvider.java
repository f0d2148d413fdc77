package org.meshaudit.games.internal.run;

import java.util.List;
import java.util.Optional;
import org.meshaudit.games.internal.play.TrialContext;

/** Adds a family of checks to every audit. Register one with {@link java.util.ServiceLoader}. */
public interface ExperimentProvider {
  /** Returns the same checks for every target; those that do not apply are skipped. Is cheap. */
  List<Experiment> experiments(AuditRequest request);

  /** Returns the step of the proof that a failure breaks, if this provider can tell. */
  default Optional<Blame> blame(
      Check failed, AuditRequest request, Sampler sampler, TrialContext witness) {
    return Optional.empty();
  }

  /**
   * Returns the text of a small conversation file that brings the target down again, if one is
   * found.
   */
  default Optional<String> reproduce(Wreck wreck, Reproduction reproduction) {
    return Optional.empty();
  }
}
