package org.meshaudit.cli.internal.audit;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.cli.internal.options.OutputFolderOption;
import org.meshaudit.cli.internal.options.TargetOptions;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.reports.internal.Plain;
import org.meshaudit.reports.internal.Provenance;
import org.meshaudit.reports.internal.PublishedAudit;
import org.meshaudit.reports.internal.ReportFolder;
import org.meshaudit.reports.internal.TextReport;
import org.meshaudit.reports.internal.gate.Expectations;
import org.meshaudit.reports.internal.gate.Gate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code meshaudit audit}. */
@Command(
    name = "audit",
    description = {
      "Play the security games against a target, and exit with the verdict.",
      "The reports go into --out. Older ones are removed first."
    },
    footer = {"", "Example:", "  meshaudit audit --target paper --only 'mint/*' --seed 7"})
public final class AuditCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private TargetOptions target;
  @Mixin private EvidenceOptions evidence;
  @Mixin private WorkerOptions workers;

  @Option(
      names = "--expect",
      paramLabel = "FILE",
      description =
          "A TOML file of accepted failures and of epsilons for single checks. The exit code then says whether the audit matches it.")
  private @Nullable Path expect;

  @Option(
      names = "--label",
      paramLabel = "TEXT",
      description = "Names the audited build in the reports, say by its commit.")
  private String label = "";

  @Option(names = "--verbose", description = "Print every check, however many were selected.")
  private boolean verbose;

  @Mixin private OutputFolderOption output;

  @Override
  public Integer call() {
    Path out = output.path();
    ReportFolder folder = ReportFolder.prepare(out);
    Optional<Expectations> expected = Optional.ofNullable(expect).map(Expectations::read);
    Options given = evidence.options();
    Options options = expected.map(file -> file.applyTo(given)).orElse(given);
    Catalogue catalogue = target.catalogue();
    Plan plan = new Plan(catalogue, target.target(catalogue), options);
    Provenance provenance = new ReportOrigin(target).provenance(plan.request().target(), label);

    PrintWriter err = spec.commandLine().getErr();
    err.println(
        "Auditing " + Plain.line(plan.request().target().name()) + " with seed " + options.seed());
    if (given.failFast() && !options.failFast()) {
      err.println("Ignoring --fail-fast, since some failures are accepted.");
    }
    List<Gate.Problem> unplanned = expected.map(file -> file.unplanned(plan)).orElse(List.of());
    unplanned.forEach(
        problem -> err.println("The gate will fail: " + Plain.line(problem.message())));

    Report report = workers.run(plan, target, err);
    PublishedAudit audit =
        new PublishedAudit(
            report, provenance, expected.map(file -> Gate.of(file, unplanned, report)));
    spec.commandLine()
        .getOut()
        .print(TextReport.of(audit, out.resolve(ReportFolder.JSON), verbose));
    spec.commandLine().getOut().flush();
    folder.write(audit);
    err.println("The report is " + Plain.line(out.resolve(ReportFolder.PAGE).toString()));
    return ExitCode.of(audit.verdict());
  }
}
