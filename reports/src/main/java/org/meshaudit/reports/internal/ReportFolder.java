package org.meshaudit.reports.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Sha256;
import org.meshaudit.reports.internal.page.Page;

/** The folder that a command writes its reports into. */
public final class ReportFolder {
  public static final String JSON = "report.json";
  public static final String PAGE = "report.html";
  private static final String JUNIT = "junit.xml";
  private static final String SARIF = "report.sarif";
  private static final String MARKDOWN = "summary.md";
  private static final String SELFTEST = "selftest.txt";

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
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot use " + folder + " for reports: " + WholeFile.why(e) + ".", e);
    }
    ReportFolder prepared = new ReportFolder(folder);
    prepared.clear();
    if (!Files.isWritable(folder)) {
      throw new BadInputException("Cannot use " + folder + " for reports: permission denied.");
    }
    return prepared;
  }

  public void write(Report report) {
    write(PublishedAudit.of(report));
  }

  public void write(PublishedAudit audit) {
    Map<String, String> own = new TreeMap<>(Map.of(PAGE, Page.of(audit)));
    for (CheckResult check : audit.report().checks()) {
      conversationFile(check)
          .ifPresent(file -> own.put(file, check.explanation().conversation().orElseThrow()));
    }
    write(Summary.of(audit), own, JsonReport.of(audit));
  }

  /**
   * Names a failure's conversation by its content, so that no later audit replaces or removes it.
   */
  public static Optional<String> conversationFile(CheckResult check) {
    return check
        .explanation()
        .conversation()
        .map(
            text ->
                check.check().property()
                    + "-"
                    + Sha256.of(Bytes.utf8(text)).slice(0, 4).hex()
                    + ".conversation");
  }

  public void write(Findings findings) {
    write(Summary.of(findings), Map.of(PAGE, Page.of(findings)), JsonReport.of(findings));
  }

  public void write(SelftestMatrix matrix) {
    write(
        Summary.of(matrix),
        Map.of(PAGE, Page.of(matrix), SELFTEST, TextReport.of(matrix)),
        JsonReport.of(matrix));
  }

  /** Renders all before it writes any. The JSON comes last, so that it marks a complete set. */
  private void write(Summary summary, Map<String, String> own, String json) {
    Map<String, String> files = new LinkedHashMap<>(own);
    files.put(JUNIT, JunitReport.of(summary));
    files.put(SARIF, SarifReport.of(summary));
    files.put(MARKDOWN, MarkdownReport.of(summary));
    files.put(JSON, json);
    try {
      files.forEach((name, text) -> WholeFile.write(folder.resolve(name), text));
    } catch (BadInputException e) {
      clear();
      throw e;
    }
  }

  /** Removes every report that it can, even if one will not go. */
  private void clear() {
    List<String> stuck = new ArrayList<>();
    for (String name : List.of(JSON, PAGE, JUNIT, SARIF, MARKDOWN, SELFTEST)) {
      Path file = folder.resolve(name);
      try {
        Files.deleteIfExists(file);
      } catch (IOException e) {
        stuck.add(
            "Cannot remove "
                + file
                + ": "
                + (Files.isDirectory(file) ? "it is a folder" : WholeFile.why(e))
                + ".");
      }
    }
    if (!stuck.isEmpty()) {
      throw new BadInputException(String.join(" ", stuck));
    }
  }
}
