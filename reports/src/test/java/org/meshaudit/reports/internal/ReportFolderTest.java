package org.meshaudit.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.run.Report;

class ReportFolderTest {
  private static final Report PASS = Samples.report(Samples.check("mint/fine", Verdict.PASS));

  @TempDir Path folder;

  @Test
  void writesEveryFormat() {
    ReportFolder.prepare(folder).write(PASS);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "report.json", "report.html", "junit.xml", "report.sarif", "summary.md");
  }

  @Test
  void preparingRemovesOlderReportsAndNothingElse() throws IOException {
    ReportFolder.prepare(folder).write(Samples.matrix("plain"));
    Files.writeString(folder.resolve("notes.txt"), "mine");
    ReportFolder.prepare(folder);
    assertThat(folder.toFile().list()).containsExactly("notes.txt");
  }

  @Test
  void oneReportThatWillNotGoDoesNotSaveTheOthers() throws IOException {
    ReportFolder.prepare(folder).write(PASS);
    Files.delete(folder.resolve("report.json"));
    Files.createDirectories(folder.resolve("report.json/inner"));
    assertThatThrownBy(() -> ReportFolder.prepare(folder))
        .hasMessageContaining("report.json: it is a folder");
    assertThat(folder.toFile().list()).containsExactly("report.json");
  }

  @Test
  void aFailedWriteLeavesNoPartOfAPass() throws IOException {
    ReportFolder prepared = ReportFolder.prepare(folder);
    Files.createDirectories(folder.resolve("summary.md/inner"));
    assertThatThrownBy(() -> prepared.write(PASS)).isInstanceOf(BadInputException.class);
    assertThat(folder.toFile().list()).containsExactly("summary.md");
  }
}
