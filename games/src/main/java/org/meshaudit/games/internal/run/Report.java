package org.meshaudit.games.internal.run;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.meshaudit.games.PropertyOutcome.State;
import org.meshaudit.games.SecurityProperty;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Warning;
import org.meshaudit.games.internal.play.SurveyFindings;
import org.meshaudit.games.target.Traits;

/**
 * The result of an audit. All but {@code elapsed} and {@code threads} follows from the target, the
 * catalogue and the options.
 *
 * @param alarmAlpha each check's share of the false-alarm rate
 * @param unselected the checks that {@code --only} left out
 * @param unfinished the ids of the checks that had not ended when the audit was stopped. Each is
 *     among {@code checks}, as inconclusive or as a failure that is not yet explained
 */
public record Report(
    String target,
    Traits traits,
    SurveyFindings survey,
    Options options,
    Set<SecurityProperty> claims,
    double alarmAlpha,
    List<CheckResult> checks,
    List<Check> unselected,
    List<String> unfinished,
    Duration elapsed,
    int threads) {
  /** Returns false for an audit that was stopped. */
  public boolean complete() {
    return unfinished.isEmpty();
  }

  public Verdict verdict() {
    return verdictGiven(checks.stream().filter(this::isClaimed).map(CheckResult::verdict).toList());
  }

  /** Sums up verdicts of this audit. It is no pass while something that was asked for is undone. */
  public Verdict verdictGiven(Collection<Verdict> verdicts) {
    Verdict verdict = verdictOf(verdicts);
    return verdict == Verdict.PASS
            && !(complete()
                && !survey.probes().hasCrashed()
                && unmet().isEmpty()
                && untestedClaims().isEmpty())
        ? Verdict.INCONCLUSIVE
        : verdict;
  }

  /** Returns the checks that were asked for by their exact id or as a file, and cannot run. */
  public List<CheckResult> unmet() {
    return checks.stream()
        .filter(each -> each.verdict() == Verdict.NOT_APPLICABLE)
        .filter(
            each ->
                each.check().isFile()
                    || options.only().stream().anyMatch(each.id()::equalsIgnoreCase))
        .toList();
  }

  /**
   * Returns the properties that the auditor claimed by name and selected, and that no check
   * decided.
   */
  public List<SecurityProperty> untestedClaims() {
    return properties().stream()
        .filter(
            each ->
                options.claims().isPresent() && each.claimed() && each.state() == State.UNTESTED)
        .filter(
            each ->
                each.notRun().isEmpty()
                    || checks.stream().anyMatch(check -> each.notRun().contains(check.id())))
        .map(PropertyResult::property)
        .toList();
  }

  /** Returns the doubts about the adapter, and then those that the trials raised. */
  public List<Warning> warnings() {
    return Stream.concat(
            survey.probes().warnings().stream(),
            Warning.merged(checks.stream().flatMap(each -> each.effort().warnings().stream()))
                .stream())
        .toList();
  }

  /** A failure outweighs all else. A pass needs a check that passed, and none left open. */
  public static Verdict verdictOf(Collection<Verdict> verdicts) {
    if (verdicts.contains(Verdict.FAIL)) {
      return Verdict.FAIL;
    }
    return verdicts.contains(Verdict.PASS) && !verdicts.contains(Verdict.INCONCLUSIVE)
        ? Verdict.PASS
        : Verdict.INCONCLUSIVE;
  }

  /** Returns how a property stands, given the verdicts of its checks. */
  public static State stateOf(Collection<Verdict> verdicts) {
    return switch (verdictOf(verdicts)) {
      case FAIL -> State.BROKEN;
      case PASS -> State.UNBROKEN;
      default -> verdicts.contains(Verdict.INCONCLUSIVE) ? State.UNDECIDED : State.UNTESTED;
    };
  }

  /** Returns whether a check counts. The others are measured and shown, and decide nothing. */
  public boolean isClaimed(CheckResult result) {
    return claims.contains(result.check().property());
  }

  public List<PropertyResult> properties() {
    Stream<Check> all = Stream.concat(checks.stream().map(CheckResult::check), unselected.stream());
    return PropertyResult.inOrder(Stream.concat(all.map(Check::property), claims.stream())).stream()
        .map(this::outcome)
        .toList();
  }

  public CheckResult check(String id) {
    return checks.stream()
        .filter(each -> each.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("the audit has no check " + id));
  }

  private PropertyResult outcome(SecurityProperty property) {
    List<CheckResult> ran =
        checks.stream()
            .filter(
                each ->
                    each.check().property().equals(property)
                        && each.verdict() != Verdict.NOT_APPLICABLE)
            .toList();
    List<String> ids = ran.stream().map(CheckResult::id).toList();
    List<Verdict> verdicts = ran.stream().map(CheckResult::verdict).toList();
    List<String> notRun =
        Stream.concat(checks.stream().map(CheckResult::check), unselected.stream())
            .filter(check -> check.property().equals(property) && !ids.contains(check.id()))
            .sorted(Plan.ORDER)
            .map(Check::id)
            .toList();
    return new PropertyResult(property, stateOf(verdicts), claims.contains(property), ids, notRun);
  }
}
