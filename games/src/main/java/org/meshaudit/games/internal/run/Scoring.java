package org.meshaudit.games.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.stats.StoppingRule;
import org.meshaudit.games.internal.stats.Tally;

/** One check on its way to a verdict. */
final class Scoring {
  private final int experiment;
  private final Check check;
  private StoppingRule rule;
  private final double epsilon;
  private final List<Look> looks = new ArrayList<>();
  private Tally tally = Tally.EMPTY;
  private Optional<Verdict> verdict;

  Scoring(Plan plan, int experiment, Check check) {
    this.experiment = experiment;
    this.check = check;
    rule = plan.rule(check);
    epsilon = plan.subject().options().epsilonOf(check);
    verdict = rule.verdict(tally);
  }

  int experiment() {
    return experiment;
  }

  Check check() {
    return check;
  }

  boolean isOpen() {
    return verdict.isEmpty();
  }

  boolean hasFailed() {
    return verdict.equals(Optional.of(Verdict.FAIL)) && !check.knownLimit();
  }

  long samples() {
    return tally.samples();
  }

  long nextLook() {
    return rule.nextLook(tally.samples());
  }

  /** Takes more samples. Another check of the scene may have ended the batch between our looks. */
  void add(Tally more) {
    long look = nextLook();
    tally = tally.plus(more);
    if (tally.samples() == look) {
      looks.add(new Look(look * check.measure().trialsPerSample(), rule.advantage(tally)));
      verdict = rule.verdict(tally);
      rule = rule.after(tally);
    }
  }

  CheckResult result() {
    Verdict found = verdict.orElse(Verdict.INCONCLUSIVE);
    String finding = "";
    long trials = tally.samples() * check.measure().trialsPerSample();
    if (found == Verdict.INCONCLUSIVE) {
      finding =
          isOpen()
              ? "The audit stopped at another check's failure."
              : "The trials ran out before the interval decided.";
    } else if (found == Verdict.PASS
        && tally.aborted() + tally.stranded() > StoppingRule.MAX_IDLE * trials) {
      found = Verdict.INCONCLUSIVE;
      finding =
          "Too many trials tested nothing: of "
              + trials
              + ", "
              + tally.aborted()
              + " broke a rule of the game, and in "
              + tally.stranded()
              + " no challenge travelled.";
    }
    OptionalLong witness = found == Verdict.FAIL ? tally.witness() : OptionalLong.empty();
    return new CheckResult(
        check,
        found,
        epsilon,
        List.copyOf(looks),
        tally.aborted(),
        tally.stranded(),
        witness,
        finding,
        List.of(),
        Optional.empty());
  }
}
