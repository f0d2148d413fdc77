package org.meshaudit.reports.internal;

import java.util.List;
import java.util.Optional;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.reports.internal.gate.Gate;

/** An audit as it is handed over: its result, what it was of, and the gate if there was one. */
public record PublishedAudit(Report report, Provenance provenance, Optional<Gate> gate) {
  public static PublishedAudit of(Report report) {
    return new PublishedAudit(report, Provenance.LIBRARY, Optional.empty());
  }

  /** Returns the verdict that the exit code follows. */
  public Verdict verdict() {
    return gate.map(Gate::verdict).orElseGet(report::verdict);
  }

  /** Returns the reason for which a failure is accepted, if it is. */
  public Optional<String> acceptance(CheckResult check) {
    return gate.map(each -> each.accepted().get(check.id()));
  }

  public List<CheckResult> checks(Verdict verdict) {
    return report.checks().stream().filter(check -> check.verdict() == verdict).toList();
  }

  /** Returns a shell command that replays a check, with capitals for what the user must supply. */
  public String replayCommand(String reportFile, CheckResult check) {
    return "meshaudit replay "
        + quoted(reportFile)
        + " "
        + quoted(check.id())
        + (provenance.source() == Provenance.Source.COMMAND ? " --target-cmd COMMAND" : "")
        + " --plugin PATH".repeat(provenance.plugins().size());
  }

  private static String quoted(String word) {
    return word.matches("[\\w./-]+") ? word : "'" + Plain.line(word).replace("'", "'\\''") + "'";
  }
}
