package org.meshaudit.traces.internal.check;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.traces.internal.air.EnglishText;
import org.meshaudit.traces.internal.chain.Chain;

/** A rule's verdict, a sentence that gives its ground, and what the rule saw. */
public record RuleResult(
    Status status, String summary, List<Observation> findings, List<Chain> chains) {
  private static final int SHOWN = 10;

  /** The verdicts of an audit. */
  public enum Status {
    PASS,
    FAIL,
    INCONCLUSIVE,
    NOT_APPLICABLE
  }

  /** Returns the first few findings, and then one that counts the rest. */
  public List<Observation> shown() {
    if (findings.size() <= SHOWN) {
      return findings;
    }
    Observation rest =
        new Observation(
            "and " + EnglishText.count(findings.size() - SHOWN, "further finding"), List.of());
    return Stream.concat(findings.stream().limit(SHOWN), Stream.of(rest)).toList();
  }

  /** Returns the summary and then the first few findings, as sentences. */
  public String describe(boolean nameFiles) {
    return Stream.concat(
            Stream.of(summary), shown().stream().map(finding -> finding.describe(nameFiles)))
        .map(EnglishText::sentence)
        .collect(Collectors.joining(" "));
  }

  static RuleResult pass(String summary) {
    return new RuleResult(Status.PASS, summary, List.of(), List.of());
  }

  static RuleResult fail(String summary, List<Observation> findings) {
    return new RuleResult(Status.FAIL, summary, findings, List.of());
  }

  static RuleResult undecided(String summary) {
    return new RuleResult(Status.INCONCLUSIVE, summary, List.of(), List.of());
  }

  static RuleResult notApplicable(String summary) {
    return new RuleResult(Status.NOT_APPLICABLE, summary, List.of(), List.of());
  }

  RuleResult noting(List<Observation> notes) {
    return new RuleResult(
        status, summary, Stream.concat(findings.stream(), notes.stream()).toList(), chains);
  }

  RuleResult following(List<Chain> found) {
    return new RuleResult(status, summary, findings, found)
        .noting(found.stream().map(Observation::of).toList());
  }
}
