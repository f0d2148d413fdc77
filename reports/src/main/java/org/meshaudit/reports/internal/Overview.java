package org.meshaudit.reports.internal;

import java.util.List;
import java.util.stream.Stream;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.reports.internal.finding.Finding;

/** What a reader wants first: how each property stands, what to mend, and what was left out. */
public record Overview(
    List<Answer> answers, List<Finding> findings, List<Untested> untested, List<String> warnings) {
  static final Overview NONE = new Overview(List.of(), List.of(), List.of(), List.of());

  static Overview of(PublishedAudit audit) {
    List<Finding> findings = Finding.in(audit.report());
    return new Overview(
        Answer.of(audit.report(), findings),
        findings,
        Untested.in(audit),
        warnings(audit.report()));
  }

  /** Returns each warning in words, with the file that shows it. */
  static List<String> warnings(Report report) {
    Stream<String> unverified =
        Stream.of(
                report.checks().stream()
                    .mapToLong(check -> check.effort().unverified())
                    .max()
                    .orElse(0))
            .filter(most -> most > 0)
            .map(
                most ->
                    "The app shows some messages as unverified: up to "
                        + Numbers.count(most)
                        + " in the trials of one check. They do not count as accepted, so authenticity holds only if users heed that warning.");
    return Stream.concat(
            report.warnings().stream()
                .map(
                    each ->
                        each.sentence()
                            + ReportFolder.conversationFile(each)
                                .map(file -> " Its conversation is saved as " + file + ".")
                                .orElse("")),
            unverified)
        .toList();
  }
}
