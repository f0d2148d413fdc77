package org.meshaudit.games.internal.run;

import java.util.List;
import org.meshaudit.games.internal.play.OpenTarget;

/** Adds a family of checks to every audit. Register one with {@link java.util.ServiceLoader}. */
public interface ExperimentProvider {
  /**
   * Returns the same checks for every target; those that do not apply have an obstacle. Is cheap.
   */
  List<Experiment> experiments(AuditRequest subject);

  /** Sees the results of a finished audit, and may add blame to its failures. */
  default List<CheckResult> review(
      List<CheckResult> results, AuditRequest subject, OpenTarget arena) {
    return results;
  }
}
