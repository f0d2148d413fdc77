package org.meshaudit.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.reports.internal.Findings;
import org.meshaudit.reports.internal.ReportFolder;
import org.meshaudit.reports.internal.TextReport;
import org.meshaudit.traces.internal.check.Expectations;
import org.meshaudit.traces.internal.check.Outcome;
import org.meshaudit.traces.internal.check.Place;
import org.meshaudit.traces.internal.check.Rule;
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
  private static final String NO_PROOF =
      "A pass covers what these captures hold. It is not a proof.";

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

  @Option(
      names = "--alpha",
      paramLabel = "A",
      description = "The most that sound devices fail by chance (default: 0.001).")
  private double alpha = Expectations.DEFAULT.alpha();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write the reports into this folder.")
  private @Nullable Path out;

  @Override
  public Integer call() {
    Optional<ReportFolder> folder = Optional.ofNullable(out).map(ReportFolder::prepare);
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
                    alpha));
    Findings findings;
    try {
      findings = findings(TraceCheck.run(files, expected));
    } catch (CaptureException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
    spec.commandLine().getOut().print(TextReport.of(findings));
    folder.ifPresent(reports -> reports.write(findings));
    return ExitCode.of(findings.verdict());
  }

  private Findings findings(TraceCheck check) {
    return new Findings(
        "trace check",
        files.stream().map(Path::toString).collect(Collectors.joining(", ")),
        check.outcomes().entrySet().stream()
            .map(rule -> item(rule.getKey(), rule.getValue()))
            .toList(),
        Stream.concat(check.notes().stream(), Stream.of(NO_PROOF)).toList());
  }

  private Findings.Item item(Rule rule, Outcome outcome) {
    Verdict verdict =
        switch (outcome.status()) {
          case PASS -> Verdict.PASS;
          case FAIL -> Verdict.FAIL;
          case INCONCLUSIVE -> Verdict.INCONCLUSIVE;
          case NOT_APPLICABLE -> Verdict.NOT_APPLICABLE;
        };
    List<Place> places =
        outcome.findings().stream()
            .flatMap(finding -> finding.places().stream())
            .distinct()
            .toList();
    return new Findings.Item(
        rule.id(),
        verdict,
        rule.statement(),
        outcome.describe(files.size() > 1),
        Map.of(
            "frames",
            places.stream().map(Place::frame).toList(),
            "files",
            places.stream().map(Place::file).toList()));
  }
}
