package org.meshaudit.games.internal.run;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** Hears of an audit as it goes. Calls come from any of its threads, one at a time. */
@FunctionalInterface
public interface Progress {
  Progress SILENT = (sofar, trials, left) -> {};

  /**
   * Takes the report that would stand if the audit stopped now.
   *
   * @param trials how many were scored, where checks that share a trial count it once
   * @param left estimates the time to the end, if it can. Ask it during this call
   */
  void update(Report sofar, long trials, Supplier<Optional<Duration>> left);
}
