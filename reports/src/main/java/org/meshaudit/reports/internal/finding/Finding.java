package org.meshaudit.reports.internal.finding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.meshaudit.games.SecurityProperty;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Warning;
import org.meshaudit.games.internal.Wording;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Report;

/**
 * The failures that share a cause.
 *
 * @param number its place in the report, from 1
 * @param doubts the warnings that may explain it
 */
public record Finding(
    int number, Wording weakness, boolean claimed, List<CheckResult> checks, List<String> doubts) {
  /** Returns the findings of an audit, those of claimed properties first. */
  public static List<Finding> in(Report report) {
    Map<Wording, List<CheckResult>> causes =
        new TreeMap<>(
            Comparator.comparingInt(
                    (Wording each) ->
                        each instanceof Weakness usual
                            ? List.of(Weakness.values()).indexOf(usual)
                            : Integer.MAX_VALUE)
                .thenComparing(Object::toString));
    report.checks().stream()
        .filter(check -> check.verdict() == Verdict.FAIL)
        .forEach(
            check ->
                causes
                    .computeIfAbsent(Diagnosis.of(check), unused -> new ArrayList<>())
                    .add(check));
    List<Finding> findings = new ArrayList<>();
    for (boolean claimed : List.of(true, false)) {
      causes.forEach(
          (weakness, checks) -> {
            if (report.isClaimed(checks.get(0)) == claimed) {
              List<String> doubts =
                  report.warnings().stream()
                      .filter(
                          each ->
                              each.mayExplain().stream()
                                  .anyMatch(checks.get(0).check().property()::equals))
                      .map(Warning::sentence)
                      .toList();
              findings.add(
                  new Finding(findings.size() + 1, weakness, claimed, List.copyOf(checks), doubts));
            }
          });
    }
    return List.copyOf(findings);
  }

  /** Returns the blame of a check, unless it singles nothing out. */
  public static Optional<Blame> blameOf(CheckResult check) {
    return check.blame().filter(blame -> blame.cause() != Blame.Cause.UNKNOWN);
  }

  public SecurityProperty property() {
    return checks.get(0).check().property();
  }

  public List<String> ids() {
    return checks.stream().map(CheckResult::id).toList();
  }

  public String heading() {
    return number + ". " + weakness.title();
  }

  /** Returns the fragment name on the page. No check's id has a slash in front. */
  public String anchor() {
    return "/finding-" + number;
  }

  /** Returns the failure that is easiest to follow: with a conversation, or else a short trial. */
  public CheckResult example() {
    return Collections.min(
        checks,
        Comparator.comparing((CheckResult check) -> check.explanation().conversation().isEmpty())
            .thenComparingInt(
                check ->
                    check.worlds().isEmpty()
                        ? Integer.MAX_VALUE
                        : check.worlds().get(0).rounds().size()));
  }

  /** Tells the example. A conversation speaks for itself, and a strategy needs its description. */
  public String happened() {
    CheckResult example = example();
    return example.explanation().conversation().isPresent()
        ? example.finding()
        : (example.check().description() + " " + example.finding()).strip();
  }

  /** Returns a sentence that points to the adapter, if a warning may explain this. */
  public Optional<String> caution() {
    return Optional.of("The adapter may be the cause. " + String.join(" ", doubts))
        .filter(unused -> !doubts.isEmpty());
  }

  /** Returns the first blame that says something. */
  public Optional<Blame> blame() {
    return checks.stream().flatMap(check -> blameOf(check).stream()).findFirst();
  }
}
