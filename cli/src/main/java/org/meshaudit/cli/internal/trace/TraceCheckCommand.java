package org.meshaudit.cli.internal.trace;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.cli.internal.options.AlphaOption;
import org.meshaudit.cli.internal.options.ExtraReportsOption;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.reports.internal.Findings;
import org.meshaudit.reports.internal.ReportFolder;
import org.meshaudit.reports.internal.TextReport;
import org.meshaudit.traces.internal.check.Expectations;
import org.meshaudit.traces.internal.check.TraceCheck;
import org.meshaudit.traces.internal.file.CaptureException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code meshaudit trace check}. */
@Command(
    name = "check",
    description = {
      "Apply the radio-layer rules to captures, and exit with the verdict.",
      "Name another app's --service-uuid to apply the rules that need no wire format to it."
    },
    footer = {
      "",
      "Example:",
      "  meshaudit trace check sniffer.pcapng btsnoop_hci.log --out reports"
    })
final class TraceCheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "btsnoop, pcap, pcapng or PacketLogger, gzipped or not.")
  private List<Path> files;

  @Mixin private TraceOptions mesh;

  @Option(
      names = "--max-delay",
      paramLabel = "SECONDS",
      converter = TraceOptions.Seconds.class,
      description = "How late after its turn a message may reach the air (default: 1).")
  private Duration delay = Expectations.DEFAULT.delay();

  @Option(
      names = "--open-mesh",
      description =
          "Some devices were out of the sniffer's range, so extra messages may be theirs.")
  private boolean openMesh;

  @Mixin private AlphaOption alpha;

  @Mixin private ExtraReportsOption out;

  @Override
  public Integer call() {
    Optional<ReportFolder> folder = out.prepare();
    Expectations expected =
        TraceOptions.checked(
            () ->
                new Expectations(
                    mesh.service,
                    mesh.link,
                    mesh.sendRate,
                    mesh.digestInterval,
                    mesh.keep,
                    delay,
                    openMesh,
                    alpha.value()));
    Findings findings;
    try {
      findings = new TraceFindings(files).of(TraceCheck.run(files, expected));
    } catch (CaptureException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
    spec.commandLine().getOut().print(TextReport.of(findings));
    folder.ifPresent(reports -> reports.write(findings));
    return ExitCode.of(findings.verdict());
  }
}
