package org.meshaudit.games.internal.run;

import java.util.List;

/** Hears of an audit as it goes, on the thread that runs it. */
@FunctionalInterface
public interface Progress {
  Progress SILENT = (decided, total, trials) -> {};

  /** Takes the checks that have a verdict so far, of {@code total}, and the trials scored. */
  void update(List<CheckResult> decided, int total, long trials);
}
