package org.meshaudit.cli.internal.selftest;

import java.util.Locale;
import java.util.stream.Stream;
import org.meshaudit.flaws.internal.selftest.Scorecard;
import org.meshaudit.flaws.internal.selftest.TargetResults;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.reports.internal.SelftestMatrix;

/** Restates a scorecard for the reports, which do not know the flaws. */
final class ScorecardMatrix {
  private ScorecardMatrix() {}

  static SelftestMatrix of(Scorecard card, long seed) {
    return new SelftestMatrix(
        seed,
        card.detectors(),
        card.specimens().stream().map(ScorecardMatrix::row).toList(),
        card.problems(),
        card.summary());
  }

  private static SelftestMatrix.Row row(TargetResults specimen) {
    Stream<SelftestMatrix.Cell> cells =
        specimen.results().values().stream()
            .filter(result -> !result.check().knownLimit())
            .map(
                result ->
                    new SelftestMatrix.Cell(
                        result.id(),
                        result.verdict(),
                        result.trials(),
                        result.verdict() == Verdict.INCONCLUSIVE));
    Stream<SelftestMatrix.Cell> timing =
        specimen.leaksTime()
            ? Stream.of(new SelftestMatrix.Cell("timing", Verdict.FAIL, 0, false))
            : Stream.empty();
    return new SelftestMatrix.Row(
        specimen.target().name(),
        specimen.target().description(),
        specimen.flaw().map(flaw -> flaw.kind().name().toLowerCase(Locale.ROOT)).orElse("sound"),
        Scorecard.problem(specimen).isEmpty(),
        Stream.concat(cells, timing).toList(),
        specimen.blame().stream().map(Blame.Cause::words).toList());
  }
}
