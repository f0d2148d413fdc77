package org.meshaudit.reports.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.run.Report;

/** The folder that a command writes its reports into. */
public final class ReportFolder {
  private static final String JSON = "report.json";

  private final Path folder;

  private ReportFolder(Path folder) {
    this.folder = folder;
  }

  /**
   * Call it before the work: it removes older reports, so that a crash leaves no old pass behind.
   */
  public static ReportFolder prepare(Path folder) {
    try {
      Files.createDirectories(folder);
      Files.deleteIfExists(folder.resolve(JSON));
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot use " + folder + " for reports: " + WholeFile.why(e) + ".", e);
    }
    return new ReportFolder(folder);
  }

  public void write(Report report) {
    WholeFile.write(folder.resolve(JSON), JsonReport.of(report));
  }

  public void write(Findings findings) {
    WholeFile.write(folder.resolve(JSON), JsonReport.of(findings));
  }

  public void write(Matrix matrix) {
    WholeFile.write(folder.resolve("selftest.txt"), TextReport.of(matrix));
  }
}
