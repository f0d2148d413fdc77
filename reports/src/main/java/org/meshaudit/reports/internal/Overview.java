package org.meshaudit.reports.internal;

import java.util.List;
import org.meshaudit.reports.internal.finding.Finding;

/** What a reader wants first: how each property stands, what to mend, and what was left out. */
public record Overview(List<Answer> answers, List<Finding> findings, List<Untested> untested) {
  static final Overview NONE = new Overview(List.of(), List.of(), List.of());

  static Overview of(PublishedAudit audit) {
    List<Finding> findings = Finding.in(audit.report());
    return new Overview(Answer.of(audit.report(), findings), findings, Untested.in(audit));
  }
}
