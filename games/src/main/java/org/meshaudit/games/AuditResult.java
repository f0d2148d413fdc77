package org.meshaudit.games;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.meshaudit.games.internal.run.Report;

/** What an {@link Audit} found. A pass bounds the strategies that ran, and is no proof. */
public final class AuditResult {
  private final Report report;
  private final List<CheckOutcome> checks;

  AuditResult(Report report) {
    this.report = report;
    checks = report.checks().stream().map(CheckOutcome::new).toList();
  }

  /** Returns {@code PASS}, {@code FAIL} or {@code INCONCLUSIVE}. */
  public Verdict verdict() {
    return report.verdict();
  }

  /** Returns the seed that repeats this result. */
  public long seed() {
    return report.options().seed();
  }

  public List<CheckOutcome> checks() {
    return checks;
  }

  /** Returns the state of every property, tested or not. */
  public List<PropertyOutcome> properties() {
    return report.properties();
  }

  public PropertyOutcome property(Property property) {
    return properties().stream()
        .filter(each -> each.property() == property)
        .findFirst()
        .orElseThrow();
  }

  /** Returns one check, or throws {@link IllegalArgumentException} if it was not selected. */
  public CheckOutcome check(String id) {
    return checks.get(report.checks().indexOf(report.check(id)));
  }

  /** Throws an {@link AssertionError} that explains any verdict but a pass, inconclusive too. */
  public void assertPassed() {
    if (verdict() != Verdict.PASS) {
      throw new AssertionError(this);
    }
  }

  /** Returns the verdict and the seed, and explains the checks that stand in the way of a pass. */
  @Override
  public String toString() {
    Map<Verdict, Long> counts =
        checks.stream()
            .collect(
                Collectors.groupingBy(CheckOutcome::verdict, TreeMap::new, Collectors.counting()));
    Verdict explained = verdict() == Verdict.FAIL ? Verdict.FAIL : Verdict.INCONCLUSIVE;
    return "Audit of '"
        + CheckOutcome.printable(report.target())
        + "' with seed "
        + seed()
        + ": "
        + verdict()
        + counts.entrySet().stream()
            .map(each -> each.getValue() + " " + each.getKey())
            .collect(Collectors.joining(", ", " (checks: ", ")."))
        + checks.stream()
            .filter(check -> check.verdict() == explained && property(check.property()).claimed())
            .map(check -> "\n\n" + check)
            .collect(Collectors.joining());
  }
}
