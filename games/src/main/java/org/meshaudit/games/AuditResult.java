package org.meshaudit.games;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.internal.run.PropertyResult;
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

  /**
   * Returns the state of each usual property, tested or not. {@link #propertyById} has the others.
   */
  public List<PropertyOutcome> properties() {
    return Stream.of(Property.values())
        .filter(each -> each != Property.OTHER)
        .map(this::property)
        .toList();
  }

  /** For {@link Property#OTHER}, returns the worst of the properties that games define. */
  public PropertyOutcome property(Property property) {
    return outcome(
        property,
        each -> property == Property.OTHER ? !(each instanceof Property) : each == property);
  }

  /** Finds any property by its id, or throws {@link IllegalArgumentException}. */
  public PropertyOutcome propertyById(String id) {
    if (report.properties().stream().noneMatch(each -> each.property().toString().equals(id))) {
      throw new IllegalArgumentException("the audit has no property " + id);
    }
    return outcome(Property.byId(id).orElse(Property.OTHER), each -> each.toString().equals(id));
  }

  private PropertyOutcome outcome(Property front, Predicate<SecurityProperty> which) {
    List<PropertyResult> results =
        report.properties().stream().filter(each -> which.test(each.property())).toList();
    List<String> ran = results.stream().flatMap(each -> each.checks().stream()).toList();
    return new PropertyOutcome(
        front,
        Report.stateOf(ran.stream().map(id -> report.check(id).verdict()).toList()),
        results.stream().anyMatch(PropertyResult::claimed),
        ran,
        results.stream().flatMap(each -> each.notRun().stream()).toList());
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
            .filter(
                check -> check.verdict() == explained && propertyById(check.propertyId()).claimed())
            .map(check -> "\n\n" + check)
            .collect(Collectors.joining());
  }
}
