package org.meshaudit.reports.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.run.Report;

class ReportFolderTest {
  private static final Report PASS = Samples.report(Samples.check("mint/fine", Verdict.PASS));

  @TempDir Path folder;

  private void publish(Report report) {
    try (ReportFolder reports = ReportFolder.prepare(folder)) {
      reports.write(report);
    }
  }

  @Test
  void knowsEveryKindOfItsOwnReportsAgain() {
    publish(PASS);
    try (ReportFolder reports = ReportFolder.prepare(folder)) {
      reports.write(new RuleReport("timing", "hardened", List.of(), List.of()));
    }
    ReportFolder.prepare(folder).close();
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"report.json", "report.html", "junit.xml", "report.sarif", "summary.md"})
  void aFileOfTheUsersIsNeitherRemovedNorReplaced(String name) throws IOException {
    publish(PASS);
    Path mine = Files.writeString(folder.resolve(name), "My notes on meshaudit 0.1.0");
    assertThatThrownBy(() -> ReportFolder.prepare(folder))
        .hasMessageContaining(name + ": meshaudit did not write it");
    ReportFolder.removeVerdict(folder);
    assertThat(folder.toFile().list()).containsExactly(name);
    assertThat(mine).hasContent("My notes on meshaudit 0.1.0");
  }

  @Test
  void aFolderServesOneCommandAtATime() {
    try (ReportFolder first = ReportFolder.prepare(folder)) {
      first.write(PASS);
      assertThatThrownBy(() -> ReportFolder.prepare(folder.resolve(".")))
          .hasMessageContaining("another meshaudit is using it");
      ReportFolder.removeVerdict(folder);
    }
    assertThat(folder.resolve("report.json")).exists();
  }

  @Test
  void writesEveryFormat() {
    publish(PASS);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "report.json", "report.html", "junit.xml", "report.sarif", "summary.md");
  }

  @Test
  void preparingRemovesOlderReportsAndNothingElse() throws IOException {
    try (ReportFolder reports = ReportFolder.prepare(folder)) {
      reports.write(Samples.matrix("plain"));
    }
    Files.writeString(folder.resolve("notes.txt"), "mine");
    ReportFolder.prepare(folder).close();
    assertThat(folder.toFile().list()).containsExactly("notes.txt");
  }

  @Test
  void oneReportThatWillNotGoDoesNotSaveTheOthers() throws IOException {
    publish(PASS);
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
    prepared.close();
    assertThat(folder.toFile().list()).containsExactly("summary.md");
  }
}
