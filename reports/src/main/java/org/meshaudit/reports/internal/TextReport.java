package org.meshaudit.reports.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.meshaudit.games.PropertyOutcome;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.reports.internal.gate.Gate;

/** Results for a terminal. */
public final class TextReport {
  static final String NO_PROOF = "A pass bounds the strategies that ran. It is not a proof.";

  private TextReport() {}

  public static String of(Report report) {
    return of(report, check -> "");
  }

  /** Adds the commands that replay the failures in {@code reportFile}, and ends with the gate. */
  public static String of(PublishedAudit audit, Path reportFile) {
    Function<CheckResult, String> advice =
        check ->
            audit
                    .acceptance(check)
                    .map(reason -> Plain.wrapped("Accepted: " + reason, "  "))
                    .orElse("")
                + ReportFolder.conversationFile(check)
                    .map(
                        file ->
                            "  Saved: "
                                + Plain.line(reportFile.resolveSibling(file).toString())
                                + "\n")
                    .orElse("")
                + "  Replay: "
                + audit.replayCommand(reportFile.toString(), check)
                + "\n";
    return of(audit.report(), advice) + audit.gate().map(TextReport::gate).orElse("");
  }

  private static String of(Report report, Function<CheckResult, String> advice) {
    Options options = report.options();
    StringBuilder out = new StringBuilder();
    out.append("Audit of ")
        .append(Plain.line(report.target()))
        .append(": ")
        .append(options.profile())
        .append(" profile, seed ")
        .append(options.seed())
        .append(", alpha ")
        .append(Numbers.exact(options.alpha()))
        .append("\n\n");
    out.append(Plain.wrapped("Survey: " + new SurveyWords(report.survey()).sentences(), ""))
        .append('\n')
        .append(checks(report));
    report.checks().stream()
        .filter(check -> check.verdict() == Verdict.FAIL)
        .forEach(check -> out.append(failure(check)).append(advice.apply(check)));
    out.append(
        grouped(
            report,
            is(Verdict.PASS).and(check -> check.check().measure() == Measure.COUPLED),
            "A bound with conditions",
            check -> check.check().description()));
    out.append(
        grouped(
            report, check -> !check.searched().isEmpty(), "Nothing found", CheckResult::searched));
    out.append(
        grouped(
            report,
            is(Verdict.PASS).and(check -> check.effort().idle() > 0),
            "Some trials tested nothing",
            check -> Summary.capital(check.effort().cause()) + "."));
    out.append(grouped(report, is(Verdict.INCONCLUSIVE), "Inconclusive", CheckResult::finding));
    out.append(grouped(report, is(Verdict.NOT_APPLICABLE), "Not tested", CheckResult::finding));
    out.append(
        grouped(
            report,
            is(Verdict.KNOWN_LIMIT),
            "Known limit, which decides nothing",
            check -> check.check().description()));
    Table properties = new Table("lll");
    report
        .properties()
        .forEach(
            each ->
                properties.row(
                    each.property(),
                    each.state() == PropertyOutcome.State.BROKEN ? "BROKEN" : each.state(),
                    each.claimed() ? "" : "not claimed"));
    String summary =
        summary(report.verdict(), report.checks().stream().map(CheckResult::verdict).toList())
            .strip();
    return out
        + "\n"
        + properties
        + "\n"
        + summary
        + AuditSummary.unclaimed(report)
        + "\n"
        + NO_PROOF
        + "\n";
  }

  private static Table checks(Report report) {
    Table table =
        new Table("llrrlll")
            .row("check", "verdict", "trials", "advantage", "interval", "epsilon", "tried");
    for (CheckResult check : report.checks()) {
      if (check.verdict() == Verdict.NOT_APPLICABLE) {
        table.row(check.id(), check.verdict(), "", "", "", "", "");
      } else if (!check.searched().isEmpty()) {
        table.row(
            check.id(),
            check.verdict(),
            Numbers.count(check.trials()),
            "none found",
            "",
            "",
            check.tried());
      } else {
        table.row(
            check.id(),
            shout(check.verdict()),
            Numbers.count(check.trials()),
            Numbers.estimate(check.advantage().estimate()),
            Numbers.interval(check.advantage()),
            Numbers.exact(check.epsilon()),
            check.tried());
      }
    }
    return table;
  }

  public static String of(Findings findings) {
    StringBuilder out =
        new StringBuilder(findings.command() + " of " + Plain.line(findings.subject()) + "\n\n");
    for (Findings.Item item : findings.items()) {
      out.append(
          String.format(Locale.ROOT, "%-15s %s\n", shout(item.verdict()), Plain.line(item.id())));
      out.append(
          Plain.wrapped(
              item.finding().isEmpty() ? item.description() : item.finding(), " ".repeat(16)));
    }
    findings.notes().forEach(note -> out.append('\n').append(Plain.wrapped(note, "")));
    return out.append('\n')
        .append(
            summary(
                findings.verdict(), findings.items().stream().map(Findings.Item::verdict).toList()))
        .toString();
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

  private static String gate(Gate gate) {
    StringBuilder out = new StringBuilder("\n");
    gate.problems().forEach(problem -> out.append(Plain.line(problem.message())).append('\n'));
    return out
        + "GATE "
        + gate.verdict().toString().toUpperCase(Locale.ROOT)
        + ": "
        + Plain.line(gate.sentence())
        + "\n";
  }

  private static String failure(CheckResult check) {
    String blame =
        check.blame().map(found -> Plain.wrapped(AuditSummary.words(found), "  ")).orElse("");
    return "\nFAIL "
        + Plain.line(check.id())
        + "\n"
        + Plain.wrapped(check.check().description(), "  ")
        + Plain.wrapped(check.finding(), "  ")
        + blame;
  }

  /** Lists some checks, and gives each reason once. */
  private static String grouped(
      Report report,
      Predicate<CheckResult> which,
      String title,
      Function<CheckResult, String> reason) {
    StringBuilder out = new StringBuilder();
    report.checks().stream()
        .filter(which)
        .collect(
            Collectors.groupingBy(
                reason,
                LinkedHashMap::new,
                Collectors.mapping(CheckResult::id, Collectors.toList())))
        .forEach(
            (why, ids) ->
                out.append('\n')
                    .append(Plain.wrapped(title + ": " + String.join(", ", ids), ""))
                    .append(Plain.wrapped(why, "  ")));
    return out.toString();
  }

  private static Predicate<CheckResult> is(Verdict verdict) {
    return check -> check.verdict() == verdict;
  }

  private static String summary(Verdict overall, List<Verdict> verdicts) {
    return overall.toString().toUpperCase(Locale.ROOT) + ": " + Summary.counts(verdicts) + ".\n";
  }

  private static String shout(Verdict verdict) {
    return verdict == Verdict.FAIL ? "FAIL" : verdict.toString();
  }
}
