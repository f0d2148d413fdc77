package org.meshaudit.cli.internal.options;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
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

  /** Takes the folder before the work, so that a bad path loses no result. */
  public <T> T around(Supplier<T> work, BiConsumer<ReportFolder, T> write) {
    if (folder == null) {
      return work.get();
    }
    try (ReportFolder reports = ReportFolder.prepare(folder)) {
      T result = work.get();
      write.accept(reports, result);
      return result;
    }
  }
}
