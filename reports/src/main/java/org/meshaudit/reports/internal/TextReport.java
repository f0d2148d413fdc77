package org.meshaudit.reports.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.meshaudit.games.Verdict;

/** Results for a terminal. */
public final class TextReport {
  static final String NO_PROOF = "A pass bounds the strategies that ran. It is not a proof.";

  private TextReport() {}

  public static String of(PublishedAudit audit, Path reportFile) {
    return of(audit, reportFile, false);
  }

  /**
   * Takes the file that the commands for replay should name.
   *
   * @param verbose whether to list every check, however many there are
   */
  public static String of(PublishedAudit audit, Path reportFile, boolean verbose) {
    return new AuditText(audit, reportFile).text(verbose);
  }

  public static String of(RuleReport findings) {
    StringBuilder out =
        new StringBuilder(findings.command() + " of " + Plain.line(findings.subject()) + "\n\n");
    for (RuleReport.Item item : findings.items()) {
      out.append(
          String.format(Locale.ROOT, "%-15s %s\n", shout(item.verdict()), Plain.line(item.id())));
      out.append(
          Plain.wrapped(
              item.finding().isEmpty() ? item.description() : item.finding(), " ".repeat(16)));
      if (item.verdict() == Verdict.FAIL && !item.mend().isEmpty()) {
        out.append(Plain.wrapped("Mend: " + item.mend(), " ".repeat(16)));
      }
    }
    findings.notes().forEach(note -> out.append('\n').append(Plain.wrapped(note, "")));
    return out
        + "\n"
        + Summary.of(findings).headline().shouted()
        + ": "
        + Words.counts(findings.items().stream().map(RuleReport.Item::verdict).toList())
        + ".\n";
  }

  public static String of(SelftestMatrix matrix) {
    StringBuilder out =
        new StringBuilder(
            "Selftest, seed "
                + matrix.seed()
                + ". After each check, the trials that it needed.\n\n");
    for (SelftestMatrix.Row row : matrix.rows()) {
      List<String> caught =
          row.catches().stream().map(cell -> cell.check() + ":" + cell.trials()).toList();
      long cut = row.cells().stream().filter(SelftestMatrix.Cell::cutShort).count();
      out.append(
          String.format(
              Locale.ROOT,
              "%-5s %s (%s)%s\n",
              row.asExpected() ? "ok" : "WRONG",
              Plain.line(row.target()),
              row.kind(),
              cut > 0 ? ", " + cut + " other checks cut short" : ""));
      out.append(
          Plain.wrapped(
              caught.isEmpty() ? "no check fails it" : String.join(" ", caught), " ".repeat(8)));
      row.blame().forEach(blame -> out.append(Plain.wrapped("blame: " + blame, " ".repeat(8))));
    }
    out.append('\n');
    matrix.problems().forEach(problem -> out.append(Plain.wrapped(problem, "")));
    return out.append(matrix.summary()).append('\n').toString();
  }

  /** Returns the word for a verdict, in capitals for a failure. */
  static String shout(Verdict verdict) {
    return verdict == Verdict.FAIL ? "FAIL" : Words.of(verdict);
  }
}
