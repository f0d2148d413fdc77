package org.meshaudit.cli.internal.trace;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.cli.internal.options.SeedOption;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.ServiceData;
import org.meshaudit.protocol.Timing;
import org.meshaudit.reports.internal.Plain;
import org.meshaudit.reports.internal.WholeFile;
import org.meshaudit.traces.internal.sim.Fault;
import org.meshaudit.traces.internal.sim.Keys;
import org.meshaudit.traces.internal.sim.Recorder;
import org.meshaudit.traces.internal.sim.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code meshaudit trace record}. */
@Command(
    name = "record",
    description = "Run real devices on a simulated radio, and write the capture.",
    footer = {
      "",
      "Example:",
      "  meshaudit trace record --out named.pcapng --fault name --loss 0.2 --seed 7"
    })
final class TraceRecordCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The capture to write.")
  private Path out;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "pcapng, as a sniffer sees the air, or btsnoop, as an Android phone logs it (default: btsnoop for a name that ends in .btsnoop, .log or .cfa).")
  private Recorder.@Nullable Format format;

  @Option(names = "--devices", paramLabel = "N", description = "From 1 to 64 (default: 4).")
  private int devices = 4;

  @Option(
      names = "--minutes",
      paramLabel = "M",
      converter = TraceOptions.Minutes.class,
      description = "The simulated time (default: 15).")
  private Duration length = Duration.ofMinutes(15);

  @Option(
      names = "--rotate",
      paramLabel = "MINUTES",
      converter = TraceOptions.Minutes.class,
      description =
          "How long a device keeps an address; 0 for ever (default: a little over half of the recording, and 15 at most).")
  private @Nullable Duration rotation;

  @Option(
      names = "--loss",
      paramLabel = "P",
      description = "The chance that the sniffer or phone misses a frame (default: 0).")
  private double loss;

  @Option(
      names = "--fault",
      paramLabel = "NAME",
      split = ",",
      description = "Break a rule on purpose: ${COMPLETION-CANDIDATES}.")
  private List<Fault> faults = new ArrayList<>();

  @Mixin private SeedOption seed;

  @Option(
      names = "--keys",
      paramLabel = "FILE",
      description = "Also write the devices' throwaway keys and the texts that they sent.")
  private @Nullable Path keys;

  @Mixin private TraceOptions mesh;

  @Override
  public Integer call() throws IOException {
    Scenario scenario = TraceOptions.checked(this::scenario);
    if (keys != null
        && keys.toAbsolutePath().normalize().equals(out.toAbsolutePath().normalize())) {
      throw new BadInputException("--keys and --out name the same file.");
    }
    boolean log = out.toString().matches("(?is).*\\.(btsnoop|log|cfa)");
    Recorder.Format chosen =
        format != null ? format : log ? Recorder.Format.BTSNOOP : Recorder.Format.PCAPNG;
    ByteArrayOutputStream capture = new ByteArrayOutputStream();
    Keys used = Recorder.record(scenario, chosen, capture);
    WholeFile.write(out, capture.toByteArray());
    if (keys != null) {
      WholeFile.write(keys, used.export());
    }
    spec.commandLine()
        .getOut()
        .println(
            Plain.line("Wrote " + out + ": simulated " + chosen + ", seed " + scenario.seed()));
    return ExitCode.PASS;
  }

  private Scenario scenario() {
    return new Scenario(
        seed.value(),
        devices,
        length,
        rotation == null ? Scenario.defaultRotation(length) : rotation,
        loss,
        Objects.requireNonNullElse(mesh.link, Link.BLE),
        mesh.service == null ? ServiceData.DEFAULT : mesh.service.toServiceData(),
        new Timing(
            Objects.requireNonNullElse(mesh.sendRate, Timing.DEFAULT.sendRate()),
            mesh.digestInterval,
            mesh.keep),
        Set.copyOf(faults));
  }
}
