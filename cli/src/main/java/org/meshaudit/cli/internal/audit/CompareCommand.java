package org.meshaudit.cli.internal.audit;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.games.Profile;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.reports.internal.Comparison;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code meshaudit compare}. */
@Command(
    name = "compare",
    description = {
      "Print a Markdown table of saved audits, by property.",
      "It exits with 0 whatever they found."
    },
    footer = {"", "Example:", "  meshaudit compare before/report.json after/report.json"})
public final class CompareCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "REPORT",
      arity = "1..*",
      description = "The report.json of an audit, or its folder.")
  private List<Path> reports;

  @Override
  public Integer call() {
    spec.commandLine().getOut().print(Comparison.of(reports, CompareCommand::builtInChecks));
    return ExitCode.PASS;
  }

  private static List<Check> builtInChecks() {
    Catalogue catalogue = Catalogue.load();
    return new Plan(catalogue, catalogue.target("hardened"), Options.of(Profile.QUICK, 0))
        .allChecks();
  }
}
