package org.meshaudit.cli.internal.selftest;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.cli.internal.options.ExtraReportsOption;
import org.meshaudit.cli.internal.options.SeedOption;
import org.meshaudit.cli.internal.timing.measurement.TimingMeasurement;
import org.meshaudit.flaws.internal.selftest.Scorecard;
import org.meshaudit.flaws.internal.selftest.Selftest;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.games.target.Target;
import org.meshaudit.reports.internal.ReportFolder;
import org.meshaudit.reports.internal.SelftestMatrix;
import org.meshaudit.reports.internal.TextReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code meshaudit selftest}. */
@Command(
    name = "selftest",
    description =
        "Run every detector against every planted flaw and sound variant, and print what caught what.",
    footer = {"", "Example:", "  meshaudit selftest --target ecb --target no-cover"})
public final class SelftestCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--target",
      paramLabel = "NAME",
      description = "Try only this target. May be repeated.")
  private List<String> names = new ArrayList<>();

  @Mixin private SeedOption seed;

  @Mixin private ExtraReportsOption out;

  @Override
  public Integer call() {
    Optional<ReportFolder> folder = out.prepare();
    Catalogue catalogue = Catalogue.load();
    List<Target> targets =
        names.isEmpty()
            ? catalogue.targets()
            : names.stream().map(catalogue::target).distinct().toList();
    PrintWriter err = spec.commandLine().getErr();
    err.println("Selftest with seed " + seed.value());
    Scorecard card =
        new Selftest(
                catalogue,
                Runner.onAllCores(),
                seed.value(),
                TimingMeasurement.DEFAULT::findsLeak,
                err::println)
            .run(targets, names.isEmpty());
    SelftestMatrix matrix = ScorecardMatrix.of(card, seed.value());
    spec.commandLine().getOut().print(TextReport.of(matrix));
    folder.ifPresent(each -> each.write(matrix));
    return ExitCode.of(matrix.verdict());
  }
}
