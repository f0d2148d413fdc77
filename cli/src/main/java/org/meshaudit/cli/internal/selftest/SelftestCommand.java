package org.meshaudit.cli.internal.selftest;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.cli.internal.options.ExtraReportsOption;
import org.meshaudit.cli.internal.options.SeedOption;
import org.meshaudit.cli.internal.timing.measurement.TimingMeasurement;
import org.meshaudit.flaws.internal.Planted;
import org.meshaudit.flaws.internal.selftest.MutantAudits;
import org.meshaudit.flaws.internal.selftest.Selftest;
import org.meshaudit.games.internal.BadInputException;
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
  private static final int MOST_MUTANTS = 10_000;

  @Spec private CommandSpec spec;

  @Option(
      names = "--target",
      paramLabel = "NAME",
      description = "Try only this target or, with --mutants, mutate it. May be repeated.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--mutants",
      paramLabel = "N",
      description =
          "In place of the planted flaws, audit N flaws drawn from a grammar and N/5 sound mutants, as wrappers around 'flood'.")
  private @Nullable Integer mutants;

  @Mixin private SeedOption seed;

  @Mixin private ExtraReportsOption out;

  @Override
  public Integer call() {
    return ExitCode.of(out.around(this::test, ReportFolder::write).verdict());
  }

  private SelftestMatrix test() {
    Catalogue catalogue = Catalogue.load();
    List<Target> named = names.stream().map(catalogue::target).distinct().toList();
    PrintWriter err = spec.commandLine().getErr();
    err.println("Selftest with seed " + seed.value());
    SelftestMatrix matrix;
    String shares = "";
    if (mutants == null) {
      Selftest selftest =
          new Selftest(
              catalogue,
              Runner.onAllCores(),
              seed.value(),
              TimingMeasurement.DEFAULT::findsLeak,
              err::println);
      matrix =
          ScorecardMatrix.of(
              selftest.run(named.isEmpty() ? catalogue.targets() : named, named.isEmpty()),
              seed.value());
    } else {
      MutantAudits audits =
          new MutantAudits(
              catalogue, Runner.onAllCores(), bases(catalogue, named), seed.value(), err::println);
      MutantMatrix results = new MutantMatrix(audits.run(checked(mutants)));
      matrix = results.matrix(seed.value());
      shares = results.shares();
    }
    spec.commandLine().getOut().print(TextReport.of(matrix) + shares);
    return matrix;
  }

  private static int checked(int mutants) {
    if (mutants < 1 || mutants > MOST_MUTANTS) {
      throw new BadInputException(
          "--mutants must be from 1 to " + MOST_MUTANTS + ", not " + mutants + ".");
    }
    return mutants;
  }

  private static List<Target> bases(Catalogue catalogue, List<Target> named) {
    named.stream()
        .filter(Planted.class::isInstance)
        .findFirst()
        .ifPresent(
            flaw -> {
              throw new BadInputException(
                  "Mutants wrap a sound target, and '" + flaw.name() + "' has a planted flaw.");
            });
    return named.isEmpty() ? List.of(catalogue.target("flood")) : named;
  }
}
