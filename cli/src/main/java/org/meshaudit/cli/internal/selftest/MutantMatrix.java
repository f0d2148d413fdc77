package org.meshaudit.cli.internal.selftest;

import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.meshaudit.flaws.internal.mutants.Mutant;
import org.meshaudit.flaws.internal.selftest.MutantAudits.Result;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.reports.internal.SelftestMatrix;
import org.meshaudit.reports.internal.Table;

/** Restates the audits of mutants for the reports. */
record MutantMatrix(List<Result> results) {
  /** The grammar reaches past what the quick profile promises, so a few may survive. */
  private static final double LEAST_CAUGHT = 0.95;

  SelftestMatrix matrix(long seed) {
    List<Result> flawed = results.stream().filter(Result::isFlawed).toList();
    List<Result> controls = results.stream().filter(each -> !each.isFlawed()).toList();
    boolean enough =
        flawed.stream().filter(Result::isRight).count() >= LEAST_CAUGHT * flawed.size();
    return new SelftestMatrix(
        seed,
        results.stream()
            .flatMap(each -> each.report().checks().stream())
            .filter(ScorecardMatrix::decides)
            .map(CheckResult::check)
            .distinct()
            .sorted(Plan.ORDER)
            .map(Check::id)
            .toList(),
        results.stream().map(MutantMatrix::row).toList(),
        results.stream()
            .filter(
                each -> !each.isRight() && !(each.isFlawed() && each.isDemonstrated() && enough))
            .map(Result::words)
            .toList(),
        share(flawed) + " mutants caught, " + share(controls) + " sound mutants cleared.");
  }

  /** Returns the share that was caught, by trigger and by property. */
  String shares() {
    Table table = new Table("lr");
    for (Function<Mutant, String> label :
        List.<Function<Mutant, String>>of(
            each -> "trigger: " + each.kind(),
            each -> "property: " + each.property().orElseThrow())) {
      results.stream()
          .filter(Result::isFlawed)
          .collect(
              Collectors.groupingBy(
                  each -> label.apply(each.mutant()), TreeMap::new, Collectors.toList()))
          .forEach((name, group) -> table.row(name, share(group)));
    }
    return "\n" + table;
  }

  private static SelftestMatrix.Row row(Result result) {
    Mutant mutant = result.mutant();
    return new SelftestMatrix.Row(
        mutant.target().name(),
        mutant.target().description(),
        mutant.property().orElse("sound"),
        result.isRight(),
        result.report().checks().stream()
            .filter(ScorecardMatrix::decides)
            .map(ScorecardMatrix::cell)
            .toList(),
        List.of());
  }

  private static String share(List<Result> results) {
    return results.stream().filter(Result::isRight).count() + " of " + results.size();
  }
}
