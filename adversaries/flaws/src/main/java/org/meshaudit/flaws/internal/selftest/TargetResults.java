package org.meshaudit.flaws.internal.selftest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.meshaudit.flaws.internal.Flaw;
import org.meshaudit.flaws.internal.Planted;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.games.target.Target;

/**
 * What the suite has found on one target so far.
 *
 * @param results the deepest result of each check, by id
 * @param leaksTime whether the timing command found a leak, where it was asked
 */
public record TargetResults(Target target, Map<String, CheckResult> results, boolean leaksTime) {
  public Optional<Planted> flaw() {
    return target instanceof Planted flaw ? Optional.of(flaw) : Optional.empty();
  }

  public List<CheckResult> failures() {
    return results.values().stream().filter(result -> result.verdict() == Verdict.FAIL).toList();
  }

  /** Returns the checks that should have passed, and failed or were inconclusive. */
  List<String> unpassed() {
    return results.values().stream()
        .filter(
            result ->
                flaw()
                    .map(flaw -> flaw.keeps().stream().anyMatch(result.check().property()::equals))
                    .orElse(true))
        .filter(
            result -> result.verdict() == Verdict.FAIL || result.verdict() == Verdict.INCONCLUSIVE)
        .map(CheckResult::id)
        .toList();
  }

  public boolean isCaught() {
    return missedBy().isEmpty() && (leaksTime || !failures().isEmpty());
  }

  /** Returns the checks that must fail it, and have not. */
  List<String> missedBy() {
    List<String> failed = failures().stream().map(CheckResult::id).toList();
    return flaw().stream()
        .flatMap(flaw -> flaw.detectors().stream())
        .filter(id -> !failed.contains(id))
        .toList();
  }

  /** Returns whether the learned distinguisher should be able to find it. */
  public boolean isLearnable() {
    return flaw()
        .filter(
            flaw ->
                flaw.isBlackBox()
                    && Set.of(Flaw.Kind.CONFIDENTIALITY, Flaw.Kind.COVER).contains(flaw.kind()))
        .isPresent();
  }

  public boolean isLearned() {
    return failures().stream().anyMatch(result -> result.id().matches("(mconf|cover)/learned-.*"));
  }

  /** Returns the causes that its failures in MCONF and MINT were put down to. */
  public List<Blame.Cause> blame() {
    return failures().stream()
        .filter(TargetResults::isOfTheProof)
        .flatMap(result -> result.blame().stream())
        .map(Blame::cause)
        .distinct()
        .toList();
  }

  /** Returns whether it failed in MCONF or MINT, and says what that should be blamed on. */
  public boolean needsBlame() {
    return flaw().filter(flaw -> !flaw.causes().isEmpty()).isPresent()
        && failures().stream().anyMatch(TargetResults::isOfTheProof);
  }

  /** Returns whether it should lose MCONF, and only other games have shown its flaw so far. */
  boolean lacksBlame() {
    return flaw()
            .filter(flaw -> flaw.kind() == Flaw.Kind.CONFIDENTIALITY && !flaw.causes().isEmpty())
            .isPresent()
        && !needsBlame();
  }

  public boolean isBlamedRightly() {
    return !blame().isEmpty()
        && flaw().filter(flaw -> flaw.causes().containsAll(blame())).isPresent();
  }

  /** Keeps a failure, and otherwise the result that rests on more trials. */
  TargetResults with(Report report) {
    Map<String, CheckResult> merged = new LinkedHashMap<>(results);
    for (CheckResult result : report.checks()) {
      merged.merge(
          result.id(),
          result,
          (old, fresh) ->
              old.verdict() != Verdict.FAIL
                      && (fresh.verdict() == Verdict.FAIL || fresh.trials() >= old.trials())
                  ? fresh
                  : old);
    }
    return new TargetResults(target, merged, leaksTime);
  }

  private static boolean isOfTheProof(CheckResult result) {
    return result.id().matches("(mconf|mint)/.*");
  }
}
