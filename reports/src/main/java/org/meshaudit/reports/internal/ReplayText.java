package org.meshaudit.reports.internal;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.reports.internal.finding.Finding;
import org.meshaudit.reports.internal.story.Narration;

/** The result of {@code replay}, for a terminal. */
public final class ReplayText {
  private ReplayText() {}

  public static String of(Report report, SavedAudit.Result before, CheckResult again) {
    String said = before.verdict() + " after " + Numbers.counted(before.trials(), "trial");
    return Plain.wrapped(
            "Replay of "
                + again.id()
                + " against "
                + report.target()
                + ", seed "
                + report.options().seed(),
            "")
        + Plain.wrapped(again.check().description(), "  ")
        + Narration.of(again)
        + "\n"
        + Stream.of(
                again.finding(),
                Finding.blameOf(again).map(AuditSummary::words).orElse(""),
                AuditSummary.figures(again))
            .filter(text -> !text.isEmpty())
            .map(text -> Plain.wrapped(text, ""))
            .collect(Collectors.joining())
        + again.verdict().toString().toUpperCase(Locale.ROOT)
        + ": "
        + change(before.verdict(), again.verdict())
        + (before.isRepeatedBy(again)
            ? "The figures are the report's.\n"
            : "The report had other figures: " + said + ".\n");
  }

  private static String change(Verdict before, Verdict now) {
    if (now == Verdict.FAIL) {
      return before == Verdict.FAIL ? "the failure is still there. " : "this failure is new. ";
    }
    if (now == Verdict.PASS) {
      return before == Verdict.FAIL ? "the failure is gone. " : "there is no failure to narrate. ";
    }
    return "the check decides nothing. ";
  }
}
