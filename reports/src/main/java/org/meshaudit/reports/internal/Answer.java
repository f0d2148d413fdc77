package org.meshaudit.reports.internal;

import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.PropertyResult;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.reports.internal.finding.Finding;

/**
 * One row of the table with which a report opens: a property, or a rule.
 *
 * @param statement what should hold
 * @param tone the verdict whose sign and colour it has
 * @param state whether it holds, in plain words
 * @param effort what was tried; may be empty
 * @param mends what to do about it
 */
public record Answer(
    String name,
    String statement,
    Verdict tone,
    String state,
    boolean claimed,
    String effort,
    List<Mend> mends) {
  private static final List<Verdict> URGENCY =
      List.of(
          Verdict.FAIL,
          Verdict.INCONCLUSIVE,
          Verdict.PASS,
          Verdict.KNOWN_LIMIT,
          Verdict.NOT_APPLICABLE);

  /** What is claimed comes first, and of that what is broken. */
  private static final Comparator<Answer> ORDER =
      Comparator.comparing((Answer answer) -> !answer.claimed())
          .thenComparingInt(answer -> URGENCY.indexOf(answer.tone()));

  /** A line of advice, and the label and fragment name of the evidence for it. */
  public record Mend(String label, String anchor, String advice) {}

  static List<Answer> of(Report report, List<Finding> findings) {
    return report.properties().stream()
        .map(outcome -> of(outcome, report, findings))
        .sorted(ORDER)
        .toList();
  }

  static List<Answer> of(RuleReport findings) {
    return findings.items().stream().map(Answer::of).sorted(ORDER).toList();
  }

  private static Answer of(RuleReport.Item item) {
    String state =
        switch (item.verdict()) {
          case FAIL -> "broken";
          case INCONCLUSIVE -> "undecided";
          case PASS -> "no breach seen";
          case KNOWN_LIMIT -> "known limit";
          case NOT_APPLICABLE -> Words.NOT_TESTED;
        };
    List<Mend> mends =
        item.verdict() == Verdict.FAIL && !item.mend().isEmpty()
            ? List.of(new Mend("Finding", item.id(), item.mend()))
            : List.of();
    return new Answer(item.id(), item.description(), item.verdict(), state, true, "", mends);
  }

  private static Answer of(PropertyResult outcome, Report report, List<Finding> findings) {
    Verdict tone =
        switch (outcome.state()) {
          case BROKEN -> Verdict.FAIL;
          case UNDECIDED -> Verdict.INCONCLUSIVE;
          case UNBROKEN -> Verdict.PASS;
          case UNTESTED -> Verdict.NOT_APPLICABLE;
        };
    return new Answer(
        outcome.property().toString(),
        outcome.property().description(),
        tone,
        Words.of(outcome.state()),
        outcome.claimed(),
        effort(outcome, tone, report),
        findings.stream()
            .filter(finding -> finding.property().equals(outcome.property()))
            .map(
                finding ->
                    new Mend(
                        "Finding " + finding.number(), finding.anchor(), finding.weakness().mend()))
            .toList());
  }

  /** Checks of one scene share their trials, so those are given as a range and not summed. */
  private static String effort(PropertyResult outcome, Verdict tone, Report report) {
    List<CheckResult> ran =
        outcome.checks().stream()
            .map(report::check)
            .filter(check -> check.verdict() != Verdict.KNOWN_LIMIT)
            .toList();
    if (ran.isEmpty()) {
      return "";
    }
    String checks = Numbers.counted(ran.size(), "check");
    long alike = ran.stream().filter(check -> check.verdict() == tone).count();
    LongSummaryStatistics trials = ran.stream().mapToLong(CheckResult::trials).summaryStatistics();
    String least =
        trials.getMin() == trials.getMax() ? "" : Numbers.count(trials.getMin()) + " to ";
    String tried =
        switch (tone) {
          case FAIL -> alike + " of " + checks + " failed";
          case INCONCLUSIVE -> alike + " of " + checks + " undecided";
          default -> checks + " of " + least + Numbers.counted(trials.getMax(), "trial");
        };
    return outcome.notRun().isEmpty() ? tried : tried + "; " + outcome.notRun().size() + " not run";
  }

  /** Returns the names of the rows that have a tone, among the claimed or among the rest. */
  static List<String> names(List<Answer> answers, Verdict tone, boolean claimed) {
    return answers.stream()
        .filter(answer -> answer.tone() == tone && answer.claimed() == claimed)
        .map(Answer::name)
        .toList();
  }

  /** Returns a sentence each on what is broken, undecided and not tested, where anything is. */
  static String troubles(List<Answer> answers) {
    return Words.listing("Broken", names(answers, Verdict.FAIL, true))
        + Words.listing("Broken, and not claimed", names(answers, Verdict.FAIL, false))
        + Words.listing("Undecided", names(answers, Verdict.INCONCLUSIVE, true))
        + Words.listing("Not tested", names(answers, Verdict.NOT_APPLICABLE, true));
  }
}
