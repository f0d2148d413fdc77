package org.meshaudit.reports.internal;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.reports.internal.finding.Finding;

/** An audit for a terminal. The verdict is at both ends, since a long one scrolls. */
record AuditText(PublishedAudit audit, Path reportFile) {
  /** Up to this many checks are listed without being asked for. */
  private static final int FEW = 12;

  private static final String INDENT = "   ";

  String text(boolean verbose) {
    Summary summary = Summary.of(audit);
    Headline headline = summary.headline();
    String verdict = Plain.wrapped(headline.shouted() + ". " + headline.lead(), "");
    StringBuilder out =
        new StringBuilder(Plain.line(headline.title() + ": " + headline.subtitle()));
    out.append('\n').append(verdict).append('\n').append(answers(summary.overview()));
    summary.overview().findings().forEach(finding -> out.append(finding(finding)));
    summary
        .overview()
        .warnings()
        .forEach(each -> out.append('\n').append(Plain.wrapped("Warning: " + each, "")));
    out.append(grouped(is(Verdict.INCONCLUSIVE), "Undecided", CheckResult::finding));
    for (Untested each : summary.overview().untested()) {
      out.append(paragraph("Not tested: " + each.brief(), each.why()));
    }
    int checks = audit.report().checks().size();
    out.append(
        verbose || checks <= FEW
            ? details()
            : "\n--verbose lists all " + checks + " checks, as the page does.\n");
    audit.gate().stream()
        .flatMap(gate -> gate.problems().stream())
        .forEach(problem -> out.append('\n').append(Plain.line(problem.message())).append('\n'));
    return out + "\n" + verdict;
  }

  private static Table answers(Overview overview) {
    Table table = new Table("llll").row("property", "result", "claimed", "effort");
    for (Answer answer : overview.answers()) {
      table.row(
          answer.name(),
          answer.tone() == Verdict.FAIL ? answer.state().toUpperCase(Locale.ROOT) : answer.state(),
          answer.claimed() ? "yes" : "no",
          answer.effort());
    }
    return table;
  }

  private String finding(Finding finding) {
    CheckResult example = finding.example();
    String about = finding.property() + (finding.claimed() ? "" : ", not claimed");
    return paragraph(finding.heading() + " (" + about + ")", finding.weakness().gain())
        + indented("Seen: " + finding.happened())
        + finding.caution().map(AuditText::indented).orElse("")
        + finding.blame().map(blame -> indented(AuditSummary.words(blame))).orElse("")
        + indented("Mend: " + finding.weakness().mend())
        + indented("Failed: " + String.join(", ", finding.ids()))
        + finding.checks().stream()
            .flatMap(check -> audit.acceptance(check).stream().map(why -> why + " (" + check.id()))
            .map(reason -> indented("Accepted: " + reason + ")"))
            .collect(Collectors.joining())
        + ReportFolder.conversationFile(example)
            .map(
                file ->
                    INDENT + "Saved: " + Plain.line(reportFile.resolveSibling(file) + "") + "\n")
            .orElse("")
        + INDENT
        + "Replay: "
        + audit.replayCommand(reportFile.toString(), example)
        + "\n";
  }

  private String details() {
    return "\n"
        + Plain.wrapped("Survey: " + new SurveyWords(audit.report().survey()).sentences(), "")
        + "\n"
        + checks()
        + grouped(
            is(Verdict.PASS).and(check -> check.check().measure() == Measure.COUPLED),
            "A bound with conditions",
            check -> check.check().description())
        + grouped(check -> !check.searched().isEmpty(), "Nothing found", CheckResult::searched)
        + grouped(
            is(Verdict.PASS).and(check -> check.effort().idle() > 0),
            "Some trials tested nothing",
            check -> Words.capital(check.effort().cause()) + ".")
        + grouped(
            is(Verdict.KNOWN_LIMIT),
            "Known limit, which decides nothing",
            check -> check.check().description());
  }

  private Table checks() {
    Table table =
        new Table("llrrlll")
            .row("check", "verdict", "trials", "advantage", "interval", "epsilon", "tried");
    for (CheckResult check : audit.report().checks()) {
      boolean played = check.verdict() != Verdict.NOT_APPLICABLE;
      boolean bounded = played && check.searched().isEmpty();
      table.row(
          check.id(),
          TextReport.shout(check.verdict()),
          played ? Numbers.count(check.trials()) : "",
          bounded ? Numbers.estimate(check.advantage().estimate()) : played ? "none found" : "",
          bounded ? Numbers.interval(check.advantage()) : "",
          bounded ? Numbers.exact(check.epsilon()) : "",
          check.tried());
    }
    return table;
  }

  private String grouped(
      Predicate<CheckResult> which, String title, Function<CheckResult, String> reason) {
    return audit.ids(which, reason).entrySet().stream()
        .map(each -> paragraph(title + ": " + each.getValue(), each.getKey()))
        .collect(Collectors.joining());
  }

  private static String paragraph(String title, String body) {
    return "\n" + Plain.wrapped(title, "") + indented(body);
  }

  private static String indented(String text) {
    return Plain.wrapped(text, INDENT);
  }

  private static Predicate<CheckResult> is(Verdict verdict) {
    return check -> check.verdict() == verdict;
  }
}
