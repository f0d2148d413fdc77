package org.meshaudit.games.internal.run;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.target.Traits;

/**
 * The result of an audit. All but {@code elapsed} and {@code threads} follows from the target, the
 * catalogue and the options.
 *
 * @param alarmAlpha each check's share of the false-alarm rate
 */
public record Report(
    String target,
    Traits traits,
    Options options,
    double alarmAlpha,
    List<CheckResult> checks,
    Duration elapsed,
    int threads) {
  public Verdict verdict() {
    return verdictOf(checks.stream().map(CheckResult::verdict).toList());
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

  public CheckResult check(String id) {
    return checks.stream()
        .filter(each -> each.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("the audit has no check " + id));
  }
}
