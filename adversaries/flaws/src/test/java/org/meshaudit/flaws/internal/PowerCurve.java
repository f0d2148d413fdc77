package org.meshaudit.flaws.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.meshaudit.games.Profile;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.games.target.Target;

/** Measures power and coverage on the dial flaw, on fresh seeds. docs/flaws.md has the command. */
final class PowerCurve {
  private PowerCurve() {}

  public static void main(String[] args) {
    int runs = Integer.parseInt(args[0]);
    Catalogue catalogue = Catalogue.load();
    System.out.println(
        "| True advantage | Failed | Passed | Interval held the truth | Median trials |");
    System.out.println("| --- | --- | --- | --- | --- |");
    for (double p : new double[] {0, 0.01, 0.02, 0.05, 0.1, 0.3, 1}) {
      Target dial = ConfidentialityFlaws.dial(p).named("dial", "");
      List<CheckResult> results =
          Stream.generate(
                  () ->
                      Options.of(Profile.QUICK, Options.randomSeed())
                          .withOnly(List.of("mconf/key-search")))
              .limit(runs)
              .map(
                  options ->
                      Runner.onAllCores().run(new Plan(catalogue, dial, options)).checks().get(0))
              .sorted(Comparator.comparingLong(CheckResult::trials))
              .toList();
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %d | %d | %,d |%n",
          p,
          results.stream().filter(each -> each.verdict() == Verdict.FAIL).count(),
          results.stream().filter(each -> each.verdict() == Verdict.PASS).count(),
          results.stream()
              .map(CheckResult::advantage)
              .filter(each -> each.lower() <= p && p <= each.upper())
              .count(),
          results.get(runs / 2).trials());
    }
  }
}
