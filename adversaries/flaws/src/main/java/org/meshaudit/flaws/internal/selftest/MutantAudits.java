package org.meshaudit.flaws.internal.selftest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.meshaudit.flaws.internal.mutants.Mutant;
import org.meshaudit.flaws.internal.mutants.Mutants;
import org.meshaudit.games.Profile;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.games.target.Target;

/**
 * Measures the audit's power on flaws that no detector was written for. A mutant counts as caught
 * only if the quick profile breaks the property that it was drawn for.
 *
 * @param bases the sound targets that mutants wrap, in turn
 * @param log hears of each result
 */
public record MutantAudits(
    Catalogue catalogue, Runner runner, List<Target> bases, long seed, Consumer<String> log) {
  /** There is one sound mutant for this many flawed mutants. */
  private static final int CONTROL_EVERY = 5;

  /** One mutant, and its audit. */
  public record Result(Mutant mutant, boolean isDemonstrated, Report report) {
    public boolean isFlawed() {
      return mutant.property().isPresent();
    }

    /** Returns whether a flaw was caught, or a control passed. */
    public boolean isRight() {
      // Every usual property is claimed, also those that no check can test on this mutant.
      Verdict checked =
          Report.verdictOf(
              report.checks().stream()
                  .filter(report::isClaimed)
                  .map(CheckResult::verdict)
                  .toList());
      return isDemonstrated && checked == (isFlawed() ? Verdict.FAIL : Verdict.PASS);
    }

    public String words() {
      String outcome =
          !isDemonstrated
              ? "was not demonstrated"
              : isFlawed()
                  ? (isRight() ? "is caught" : "survived")
                  : (isRight() ? "is cleared" : "did not pass");
      return mutant.target().name()
          + " ("
          + mutant.property().orElse("sound")
          + ", "
          + mutant.kind()
          + ") "
          + outcome
          + ".";
    }
  }

  public List<Result> run(int flawed) {
    Coins coins = Coins.of(seed).fork("mutants");
    int controls = (flawed + CONTROL_EVERY - 1) / CONTROL_EVERY;
    List<Result> results = new ArrayList<>();
    for (int i = 0; i < flawed + controls; i++) {
      Target base = bases.get(i % bases.size());
      Mutant mutant =
          i < flawed
              ? Mutants.flawed(base, coins.fork(i))
              : Mutants.sound(base, coins.fork("control").fork(i - flawed));
      Options options =
          Options.of(Profile.QUICK, coins.fork("audit").fork(i).nextLong() >>> 16)
              .withClaims(Catalogue.of().properties())
              .withOnly(mutant.property().stream().toList())
              .withFailFast(true);
      results.add(
          new Result(
              mutant,
              mutant.witness().getAsBoolean(),
              runner.run(new Plan(catalogue, mutant.target(), options))));
      log.accept("[" + (i + 1) + "/" + (flawed + controls) + "] " + results.get(i).words());
    }
    return results;
  }
}
