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
import java.util.function.Predicate;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.Warning;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Sha256;
import org.meshaudit.reports.internal.page.Page;

/** The folder that a command writes its reports into. It has it alone, until it closes this. */
public final class ReportFolder implements AutoCloseable {
  public static final String JSON = "report.json";
  public static final String PAGE = "report.html";
  private static final String JUNIT = "junit.xml";
  private static final String SARIF = "report.sarif";
  private static final String MARKDOWN = "summary.md";
  private static final String SELFTEST = "selftest.txt";

  private final Path folder;
  private final FolderLock lock;

  private ReportFolder(Path folder, FolderLock lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /**
   * Call it before the work: it removes older reports, so that a crash leaves no old pass behind.
   */
  public static ReportFolder prepare(Path folder) {
    return take(folder, true);
  }

  /** Leaves the older reports until new ones replace them, for an audit that goes on from them. */
  public static ReportFolder reopen(Path folder) {
    return take(folder, false);
  }

  /**
   * Removes what it can for a command that will not run, and has its own error to show. The reports
   * of a stopped audit stay: they are no pass, and can be resumed.
   */
  public static void removeVerdict(Path folder) {
    try {
      Optional<FolderLock> lock = FolderLock.take(folder);
      if (lock.isPresent()) {
        try (ReportFolder taken = new ReportFolder(folder, lock.get())) {
          if (!SavedAudit.isResumable(folder.resolve(JSON))) {
            taken.obstacles(name -> true);
          }
        }
      }
    } catch (IOException e) {
      // There is no such folder, or nothing in it can be removed.
    }
  }

  private static ReportFolder take(Path folder, boolean clearing) {
    Optional<FolderLock> lock;
    try {
      Files.createDirectories(folder);
      lock = FolderLock.take(folder);
    } catch (IOException e) {
      throw unusable(folder, WholeFile.why(e) + ".");
    }
    ReportFolder taken =
        new ReportFolder(
            folder,
            lock.orElseThrow(
                () -> unusable(folder, "another meshaudit is using it. Give each its own --out.")));
    List<String> obstacles = taken.obstacles(name -> clearing);
    if (!obstacles.isEmpty()) {
      taken.close();
      throw unusable(folder, String.join(" ", obstacles));
    }
    return taken;
  }

  private static BadInputException unusable(Path folder, String why) {
    return new BadInputException("Cannot use " + folder + " for reports: " + why);
  }

  @Override
  public void close() {
    lock.close();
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
    for (Warning warning : audit.report().warnings()) {
      conversationFile(warning).ifPresent(file -> own.put(file, warning.conversation()));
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
        .map(text -> named(check.check().property().toString(), text));
  }

  static Optional<String> conversationFile(Warning warning) {
    return Optional.of(warning.conversation())
        .filter(text -> !text.isEmpty())
        .map(text -> named("warning", text));
  }

  private static String named(String kind, String conversation) {
    return kind + "-" + Sha256.of(Bytes.utf8(conversation)).slice(0, 4).hex() + ".conversation";
  }

  public void write(RuleReport findings) {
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
      // A part of a set would mislead, but the checkpoint of a stopped audit is hours of work.
      obstacles(name -> !name.equals(JSON) || !SavedAudit.isResumable(folder.resolve(JSON)));
      throw e;
    }
  }

  /** Returns what is in the way of new reports. It removes those of ours that are to be cleared. */
  private List<String> obstacles(Predicate<String> clears) {
    List<String> obstacles = new ArrayList<>();
    for (String name : List.of(JSON, PAGE, JUNIT, SARIF, MARKDOWN, SELFTEST)) {
      Path file = folder.resolve(name);
      try {
        if (ReportSignature.isOn(file)) {
          if (clears.test(name)) {
            Files.delete(file);
          }
        } else if (Files.isDirectory(file)) {
          obstacles.add(name + ": it is a folder.");
        } else if (Files.exists(file) && Files.size(file) > 0) {
          obstacles.add(name + ": meshaudit did not write it. Move it, or choose another --out.");
        }
      } catch (IOException e) {
        obstacles.add(name + ": " + WholeFile.why(e) + ".");
      }
    }
    return obstacles;
  }
}
