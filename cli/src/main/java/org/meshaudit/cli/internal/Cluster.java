package org.meshaudit.cli.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.games.internal.run.Runner;

/** Plays trials on other machines. The Spark module registers one with {@code ServiceLoader}. */
public interface Cluster {
  /**
   * What another machine needs, beside the options, to make the same plan.
   *
   * @param command the shell command of the target, unless the catalogue has it by name
   */
  record Source(Optional<String> command, List<Path> plugins, Duration patience) {}

  /** Runs {@code plan} with its batches played on the cluster at {@code master}. */
  Report run(String master, Runner runner, Plan plan, Source source);
}
