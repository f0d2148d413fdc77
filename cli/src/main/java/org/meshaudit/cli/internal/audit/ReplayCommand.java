package org.meshaudit.cli.internal.audit;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.cli.internal.options.TargetOptions;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.games.target.Target;
import org.meshaudit.reports.internal.Plain;
import org.meshaudit.reports.internal.Provenance;
import org.meshaudit.reports.internal.ReplayText;
import org.meshaudit.reports.internal.SavedAudit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code meshaudit replay}. */
@Command(
    name = "replay",
    description = {
      "Play one check of a report again, and narrate a trial that it lost.",
      "The target is the report's unless you give one. A report holds no command and no plugin: give those again."
    },
    footer = {
      "",
      "Example:",
      "  meshaudit replay meshaudit-out/report.json mint/forwarding",
      "",
      "Exit codes: 0 the check passes, 1 it fails, 2 bad input, 3 it is undecided."
    })
public final class ReplayCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "REPORT", description = "A report.json, or its folder.")
  private Path file;

  @Parameters(index = "1", paramLabel = "CHECK", description = "The id of one of its checks.")
  private String id;

  @Mixin private TargetOptions target;
  @Mixin private WorkerOptions workers;
  @Mixin private ReplayCapture capture;

  @Override
  public Integer call() throws IOException {
    SavedAudit saved = SavedAudit.read(file);
    SavedAudit.Result before = saved.result(id);
    ReportOrigin origin = new ReportOrigin(target);
    Plan plan = plan(saved, before.id(), origin);
    capture.check(plan.request().target());

    PrintWriter err = spec.commandLine().getErr();
    if (!saved.version().equals(Provenance.toolVersion())) {
      err.println(
          "The report is from meshaudit "
              + Plain.line(saved.version())
              + ", whose trials may differ.");
    }
    if (!origin.plugins().stream()
        .map(Provenance.Plugin::sha256)
        .toList()
        .containsAll(saved.plugins())) {
      err.println("A plugin of the audit is missing or has changed, so the trials may differ.");
    }
    Report report;
    try (ProgressDisplay display = new ProgressDisplay(err, Terminal.ofStandardError())) {
      report = workers.run(plan, target, display, List.of());
    }
    CheckResult again = report.check(before.id());
    spec.commandLine().getOut().print(ReplayText.of(report, before, again));
    capture.write(again, report.options().seed(), err);
    return ExitCode.of(again.verdict() == Verdict.KNOWN_LIMIT ? Verdict.PASS : again.verdict());
  }

  private Plan plan(SavedAudit saved, String check, ReportOrigin origin) {
    Catalogue catalogue = target.catalogue();
    Target played = origin.targetOf(saved, catalogue);
    Optional<Check> known =
        new Plan(catalogue, played, saved.options())
            .allChecks().stream().filter(each -> each.id().equals(check)).findFirst();
    if (known.isEmpty()) {
      throw new BadInputException(
          "There is no check '"
              + Plain.line(check)
              + "' here. If a plugin added it, give that again with --plugin.");
    }
    Options options = saved.options().withOnly(List.of(check));
    return new Plan(
        catalogue, played, known.get().isFile() ? options : options.withConversations(List.of()));
  }
}
