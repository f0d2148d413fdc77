package org.meshaudit.cli.internal.options;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meshaudit.reports.internal.ReportFolder;
import picocli.CommandLine.Option;

/** {@code --out}, for a command that prints its result and writes files only when asked. */
public final class ExtraReportsOption {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write the reports into this folder.")
  private @Nullable Path folder;

  /** Call this before the work, so that a bad path loses no result. */
  public Optional<ReportFolder> prepare() {
    return Optional.ofNullable(folder).map(ReportFolder::prepare);
  }
}
