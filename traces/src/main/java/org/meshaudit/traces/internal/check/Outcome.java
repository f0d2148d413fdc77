package org.meshaudit.traces.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.traces.internal.air.Words;

/** A rule's verdict, a sentence that gives its ground, and what the rule saw. */
public record Outcome(Status status, String summary, List<Finding> findings) {
  private static final int MAX_FINDINGS = 10;

  /** The verdicts of an audit. */
  public enum Status {
    PASS,
    FAIL,
    INCONCLUSIVE,
    NOT_APPLICABLE
  }

  public Outcome {
    List<Finding> kept =
        new ArrayList<>(findings.subList(0, Math.min(findings.size(), MAX_FINDINGS)));
    if (findings.size() > MAX_FINDINGS) {
      kept.add(
          Finding.of(
              "and " + Words.count(findings.size() - MAX_FINDINGS, "further finding"), List.of()));
    }
    findings = List.copyOf(kept);
  }

  /** Returns the summary and then each finding, as sentences. */
  public String describe(boolean nameFiles) {
    return Stream.concat(
            Stream.of(summary), findings.stream().map(finding -> finding.describe(nameFiles)))
        .map(Words::sentence)
        .collect(Collectors.joining(" "));
  }

  static Outcome pass(String summary) {
    return new Outcome(Status.PASS, summary, List.of());
  }

  static Outcome fail(String summary, List<Finding> findings) {
    return new Outcome(Status.FAIL, summary, findings);
  }

  static Outcome undecided(String summary) {
    return new Outcome(Status.INCONCLUSIVE, summary, List.of());
  }

  static Outcome notApplicable(String summary) {
    return new Outcome(Status.NOT_APPLICABLE, summary, List.of());
  }

  Outcome noting(List<Finding> notes) {
    return new Outcome(status, summary, Stream.concat(findings.stream(), notes.stream()).toList());
  }
}
