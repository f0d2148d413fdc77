package org.meshaudit.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.reports.internal.Plain;
import org.meshaudit.reports.internal.ReportFolder;
import org.meshaudit.reports.internal.TextReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code meshaudit audit}. */
@Command(
    name = "audit",
    description = "Play the security games against a target, and exit with the verdict.",
    footer = {"", "Example:", "  meshaudit audit --target paper --only 'mint/*' --seed 7"})
final class AuditCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private TargetOptions target;
  @Mixin private EvidenceOptions evidence;
  @Mixin private WorkerOptions workers;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the reports go (default: meshaudit-out).")
  private Path out = Path.of("meshaudit-out");

  @Override
  public Integer call() {
    ReportFolder folder = ReportFolder.prepare(out);
    Options options = evidence.options();
    Catalogue catalogue = target.catalogue();
    Plan plan = new Plan(catalogue, target.target(catalogue), options);
    PrintWriter err = spec.commandLine().getErr();
    err.println(
        "Auditing " + Plain.line(plan.subject().target().name()) + " with seed " + options.seed());
    Report report = workers.run(plan, target, err);
    spec.commandLine().getOut().print(TextReport.of(report));
    folder.write(report);
    return ExitCode.of(report.verdict());
  }
}
