package org.meshaudit.traces.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.traces.internal.air.EnglishText;

/** A rule's verdict, a sentence that gives its ground, and what the rule saw. */
public record RuleResult(Status status, String summary, List<Observation> findings) {
  private static final int MAX_FINDINGS = 10;

  /** The verdicts of an audit. */
  public enum Status {
    PASS,
    FAIL,
    INCONCLUSIVE,
    NOT_APPLICABLE
  }

  public RuleResult {
    List<Observation> kept =
        new ArrayList<>(findings.subList(0, Math.min(findings.size(), MAX_FINDINGS)));
    if (findings.size() > MAX_FINDINGS) {
      kept.add(
          Observation.of(
              "and " + EnglishText.count(findings.size() - MAX_FINDINGS, "further finding"),
              List.of()));
    }
    findings = List.copyOf(kept);
  }

  /** Returns the summary and then each finding, as sentences. */
  public String describe(boolean nameFiles) {
    return Stream.concat(
            Stream.of(summary), findings.stream().map(finding -> finding.describe(nameFiles)))
        .map(EnglishText::sentence)
        .collect(Collectors.joining(" "));
  }

  static RuleResult pass(String summary) {
    return new RuleResult(Status.PASS, summary, List.of());
  }

  static RuleResult fail(String summary, List<Observation> findings) {
    return new RuleResult(Status.FAIL, summary, findings);
  }

  static RuleResult undecided(String summary) {
    return new RuleResult(Status.INCONCLUSIVE, summary, List.of());
  }

  static RuleResult notApplicable(String summary) {
    return new RuleResult(Status.NOT_APPLICABLE, summary, List.of());
  }

  RuleResult noting(List<Observation> notes) {
    return new RuleResult(
        status, summary, Stream.concat(findings.stream(), notes.stream()).toList());
  }
}
