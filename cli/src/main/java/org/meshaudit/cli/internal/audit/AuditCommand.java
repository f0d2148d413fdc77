package org.meshaudit.cli.internal.audit;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.cli.internal.options.OutputFolderOption;
import org.meshaudit.cli.internal.options.TargetOptions;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Progress;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.reports.internal.Numbers;
import org.meshaudit.reports.internal.Plain;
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

  @Option(
      names = "--resume",
      description =
          "Go on with the stopped audit in --out, on its seed and options. Give --target-cmd, --plugin and --expect again.")
  private boolean resume;

  @Override
  public Integer call() {
    Path out = output.path();
    try (ReportFolder folder = resume ? ReportFolder.reopen(out) : ReportFolder.prepare(out)) {
      Optional<Expectations> expected = Optional.ofNullable(expect).map(Expectations::read);
      AuditStart start = start(expected);
      List<Gate.Problem> unplanned =
          expected.map(file -> file.unplanned(start.plan())).orElse(List.of());
      unplanned.forEach(problem -> say("The gate will fail: " + problem.message()));
      Function<Report, PublishedAudit> judged =
          report ->
              new PublishedAudit(
                  report,
                  start.provenance(),
                  expected.map(file -> Gate.of(file, unplanned, report)));
      return ExitCode.of(judged.apply(play(start, judged, folder)).verdict());
    }
  }

  private AuditStart start(Optional<Expectations> expected) {
    Options given = evidence.options();
    UnaryOperator<Options> applied =
        options -> expected.map(file -> file.applyTo(options)).orElse(options);
    AuditStart start =
        resume
            ? new Resumption(
                    output.path().resolve(ReportFolder.JSON),
                    spec.commandLine().getParseResult()::hasMatchedOption)
                .start(target, given, applied, label)
            : afresh(applied.apply(given));
    Plan plan = start.plan();
    say("Auditing " + plan.request().target().name() + " with seed " + plan.options().seed());
    if (resume) {
      say("Resuming after " + Numbers.counted(start.finished().size(), "finished check") + ".");
    }
    if (given.failFast() && !plan.options().failFast()) {
      say("Ignoring --fail-fast, since some failures are accepted.");
    }
    return start;
  }

  private AuditStart afresh(Options options) {
    Catalogue catalogue = target.catalogue();
    Plan plan = new Plan(catalogue, target.target(catalogue), options);
    return new AuditStart(
        plan, new ReportOrigin(target).provenance(plan.request().target(), label), List.of());
  }

  private Report play(
      AuditStart start, Function<Report, PublishedAudit> judged, ReportFolder folder) {
    PrintWriter err = spec.commandLine().getErr();
    try (ProgressDisplay display = new ProgressDisplay(err, Terminal.ofStandardError());
        Handover handover =
            new Handover(report -> publish(judged.apply(report), folder, display), err)) {
      Progress progress =
          (sofar, trials, left) -> {
            handover.keep(sofar);
            display.update(sofar, trials, left);
          };
      return workers.run(start.plan(), target, progress, start.finished());
    }
  }

  /** The files come first, since a full pipe may block what is printed. */
  private void publish(PublishedAudit audit, ReportFolder folder, ProgressDisplay display) {
    Report report = audit.report();
    try (folder;
        display) {
      folder.write(audit);
    } finally {
      // An audit that stopped before it learned anything would only bury its error.
      if (report.complete()
          || report.checks().stream().anyMatch(each -> each.verdict() != Verdict.INCONCLUSIVE)) {
        PrintWriter out = spec.commandLine().getOut();
        out.print(TextReport.of(audit, output.path().resolve(ReportFolder.JSON), verbose));
        out.flush();
      }
    }
    if (!report.complete()) {
      say(
          "The audit stopped with "
              + Numbers.counted(report.unfinished().size(), "check")
              + " unfinished. To go on, give the same command with --resume.");
    }
    say("The report is " + output.path().resolve(ReportFolder.PAGE));
  }

  private void say(String line) {
    spec.commandLine().getErr().println(Plain.line(line));
  }
}
