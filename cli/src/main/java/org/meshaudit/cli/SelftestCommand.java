package org.meshaudit.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshaudit.flaws.internal.selftest.Scorecard;
import org.meshaudit.flaws.internal.selftest.Selftest;
import org.meshaudit.flaws.internal.selftest.TargetResults;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.games.target.Target;
import org.meshaudit.reports.internal.ReportFolder;
import org.meshaudit.reports.internal.SelftestMatrix;
import org.meshaudit.reports.internal.TextReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code meshaudit selftest}. */
@Command(
    name = "selftest",
    description =
        "Run every detector against every planted flaw and sound variant, and print what caught what.",
    footer = {"", "Example:", "  meshaudit selftest --target ecb --target no-cover"})
final class SelftestCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--target",
      paramLabel = "NAME",
      description = "Try only this target. May be repeated.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Makes the result repeatable (default: random).")
  private long seed = Options.randomSeed();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write the matrix into this folder.")
  private @Nullable Path out;

  @Override
  public Integer call() {
    Optional<ReportFolder> folder = Optional.ofNullable(out).map(ReportFolder::prepare);
    Catalogue catalogue = Catalogue.load();
    List<Target> targets =
        names.isEmpty()
            ? catalogue.targets()
            : names.stream().map(catalogue::target).distinct().toList();
    PrintWriter err = spec.commandLine().getErr();
    err.println("Selftest with seed " + seed);
    Scorecard card =
        new Selftest(catalogue, Runner.onAllCores(), seed, TimingCommand::findsLeak, err::println)
            .run(targets, names.isEmpty());
    SelftestMatrix matrix =
        new SelftestMatrix(
            seed,
            card.detectors(),
            card.specimens().stream().map(SelftestCommand::row).toList(),
            card.problems(),
            card.summary());
    spec.commandLine().getOut().print(TextReport.of(matrix));
    folder.ifPresent(each -> each.write(matrix));
    return ExitCode.of(matrix.verdict());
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
