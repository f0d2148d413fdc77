package org.meshaudit.cli.internal.trace;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.cli.internal.options.AlphaOption;
import org.meshaudit.cli.internal.options.ExtraReportsOption;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.reports.internal.ReportFolder;
import org.meshaudit.reports.internal.RuleReport;
import org.meshaudit.reports.internal.TextReport;
import org.meshaudit.traces.internal.check.AdTypeSelector;
import org.meshaudit.traces.internal.check.TraceCheck;
import org.meshaudit.traces.internal.check.TraceRule;
import org.meshaudit.traces.internal.check.TraceSettings;
import org.meshaudit.traces.internal.check.TrafficSelector;
import org.meshaudit.traces.internal.file.CaptureException;
import org.meshaudit.traces.internal.file.CaptureFiles;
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
      "Name another app's --service-uuid, --manufacturer or --ad-type to apply the rules that need no wire format to it."
    },
    footer = {
      "",
      "Example:",
      "  meshaudit trace check sniffer.pcapng btsnoop_hci.log --out reports"
    })
final class TraceCheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = TraceOptions.FORMATS)
  private List<Path> files;

  @Mixin private TraceOptions mesh;

  @Option(
      names = "--manufacturer",
      paramLabel = "ID",
      converter = TraceOptions.ToManufacturer.class,
      description =
          "Judge the manufacturer data of this company id in hex, such as 0x004C for Apple.")
  private @Nullable AdTypeSelector manufacturer;

  @Option(
      names = "--ad-type",
      paramLabel = "TYPE",
      converter = TraceOptions.ToAdType.class,
      description = "Judge the structures of this AD type in hex, such as 0x2A for Bluetooth Mesh.")
  private @Nullable AdTypeSelector adType;

  @Option(
      names = "--max-delay",
      paramLabel = "SECONDS",
      converter = TraceOptions.Seconds.class,
      description = "How late after its turn a message may reach the air (default: 1).")
  private Duration delay = TraceSettings.DEFAULT.delay();

  @Option(
      names = "--open-mesh",
      description =
          "Some devices were out of the sniffer's range, so extra messages may be theirs.")
  private boolean openMesh;

  @Option(
      names = "--claims",
      paramLabel = "RULE",
      split = ",",
      converter = TraceOptions.ToRule.class,
      description =
          "Judge the traffic on these rules alone, such as advertisement,linkability. The rest is measured, and decides nothing (default: all).")
  private List<TraceRule> claims = new ArrayList<>();

  @Mixin private FilterOptions filter;
  @Mixin private AlphaOption alpha;

  @Mixin private ExtraReportsOption out;

  @Override
  public Integer call() {
    return ExitCode.of(out.around(this::check, ReportFolder::write).verdict());
  }

  private RuleReport check() {
    TraceSettings expected =
        TraceOptions.checked(
            () ->
                new TraceSettings(
                    selector(),
                    mesh.link,
                    mesh.sendRate,
                    mesh.digestInterval,
                    mesh.keep,
                    delay,
                    openMesh,
                    alpha.value(),
                    filter.value()));
    RuleReport findings;
    try (CaptureFiles captures = CaptureFiles.open(files, System.in)) {
      findings =
          new TraceFindings(files, claims)
              .of(TraceCheck.run(captures.logs(), expected), captures.notes());
    } catch (CaptureException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
    spec.commandLine().getOut().print(TextReport.of(findings));
    return findings;
  }

  private @Nullable TrafficSelector selector() {
    List<TrafficSelector> named =
        Stream.<TrafficSelector>of(mesh.service, manufacturer, adType)
            .filter(Objects::nonNull)
            .toList();
    if (named.size() > 1) {
      throw new BadInputException("Give only one of --service-uuid, --manufacturer and --ad-type.");
    }
    return named.isEmpty() ? null : named.get(0);
  }
}
