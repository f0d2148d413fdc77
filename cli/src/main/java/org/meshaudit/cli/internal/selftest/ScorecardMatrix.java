package org.meshaudit.cli.internal.selftest;

import java.util.Locale;
import java.util.stream.Stream;
import org.meshaudit.flaws.internal.selftest.Scorecard;
import org.meshaudit.flaws.internal.selftest.TargetResults;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Look;
import org.meshaudit.reports.internal.SelftestMatrix;

/** Restates a scorecard for the reports, which do not know the flaws. */
final class ScorecardMatrix {
  private ScorecardMatrix() {}

  static SelftestMatrix of(Scorecard card, long seed) {
    return new SelftestMatrix(
        seed,
        card.detectors(),
        card.targets().stream().map(ScorecardMatrix::row).toList(),
        card.problems(),
        card.summary());
  }

  static boolean decides(CheckResult result) {
    return !result.check().knownLimit();
  }

  static SelftestMatrix.Cell cell(CheckResult result) {
    return new SelftestMatrix.Cell(
        result.id(),
        result.verdict(),
        trialsToVerdict(result),
        result.verdict() == Verdict.INCONCLUSIVE);
  }

  /** Leaves out the trials that only size a failure. */
  private static long trialsToVerdict(CheckResult result) {
    return result.looks().stream()
        .filter(look -> look.advantage().lower() > 0)
        .mapToLong(Look::trials)
        .findFirst()
        .orElse(result.trials());
  }

  private static SelftestMatrix.Row row(TargetResults found) {
    Stream<SelftestMatrix.Cell> cells =
        found.results().values().stream()
            .filter(ScorecardMatrix::decides)
            .map(ScorecardMatrix::cell);
    Stream<SelftestMatrix.Cell> timing =
        found.leaksTime()
            ? Stream.of(new SelftestMatrix.Cell("timing", Verdict.FAIL, 0, false))
            : Stream.empty();
    return new SelftestMatrix.Row(
        found.target().name(),
        found.target().description(),
        found.flaw().map(flaw -> flaw.kind().name().toLowerCase(Locale.ROOT)).orElse("sound"),
        Scorecard.problem(found).isEmpty(),
        Stream.concat(cells, timing).toList(),
        found.blame().stream().map(Blame.Cause::words).toList());
  }
}
