package org.meshaudit.cli;

import java.io.PrintWriter;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.games.internal.run.Runner;
import picocli.CommandLine.Option;

/** The options that say where trials are played. They never change a result. */
final class WorkerOptions {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many trials to play at once (default: one for each core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  Report run(Plan plan, TargetOptions target, PrintWriter err) {
    try (ProgressDisplay progress = ProgressDisplay.on(err)) {
      return new Runner(threads, target.patience(), progress).run(plan);
    }
  }
}
