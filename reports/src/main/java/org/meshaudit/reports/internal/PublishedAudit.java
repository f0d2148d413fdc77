package org.meshaudit.reports.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.reports.internal.finding.Finding;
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

  /** Returns the reasons for which a finding is accepted, if every one of its failures is. */
  public Optional<String> acceptance(Finding finding) {
    List<Optional<String>> reasons = finding.checks().stream().map(this::acceptance).toList();
    return reasons.contains(Optional.<String>empty())
        ? Optional.empty()
        : Optional.of(
            reasons.stream().flatMap(Optional::stream).distinct().collect(Collectors.joining(" ")));
  }

  public List<CheckResult> checks(Verdict verdict) {
    return report.checks().stream().filter(check -> check.verdict() == verdict).toList();
  }

  /** Returns the ids of the checks that are left open, by the reason. */
  public Map<String, String> undecided() {
    return ids(check -> check.verdict() == Verdict.INCONCLUSIVE, CheckResult::finding);
  }

  /** Lists some checks, so that each reason is given once. */
  Map<String, String> ids(Predicate<CheckResult> which, Function<CheckResult, String> reason) {
    return report.checks().stream()
        .filter(which)
        .collect(
            Collectors.groupingBy(
                reason,
                LinkedHashMap::new,
                Collectors.mapping(CheckResult::id, Collectors.joining(", "))));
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
