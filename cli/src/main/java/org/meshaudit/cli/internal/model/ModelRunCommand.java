package org.meshaudit.cli.internal.model;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.cli.internal.model.page.RunPage;
import org.meshaudit.crowd.internal.Crowd;
import org.meshaudit.crowd.internal.CrowdModel;
import org.meshaudit.crowd.internal.CrowdScenario;
import org.meshaudit.crowd.internal.RunMeasurements;
import org.meshaudit.crowd.internal.SetdestFile;
import org.meshaudit.crowd.internal.report.ModelCsv;
import org.meshaudit.crowd.internal.report.ModelJson;
import org.meshaudit.crowd.internal.report.ModelText;
import org.meshaudit.reports.internal.TextFile;
import org.meshaudit.reports.internal.WholeFile;
import org.meshaudit.reports.internal.page.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code meshaudit model run}. */
@Command(
    name = "run",
    description = "Run one crowd, and print its bandwidth and delivery.",
    footer = {
      "",
      "Examples:",
      "  meshaudit model run --radio ble --devices 200 --spacing 15",
      "  meshaudit model run --devices 3000 --spacing 2 --minutes 12 --html crowd.html"
    })
final class ModelRunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--devices", paramLabel = "N", description = "Size of the crowd (default: 400).")
  private int devices = 400;

  @Option(
      names = "--spacing",
      paramLabel = "FEET",
      description = "Distance between devices (default: 15).")
  private double spacing = 15;

  @Option(
      names = "--movement",
      paramLabel = "FILE",
      description = "Take the crowd and its movement from an ns-2 setdest file.")
  private @Nullable Path movement;

  @Mixin private ModelOptions options;

  @Option(names = "--html", paramLabel = "FILE", description = "Also write a page of plots.")
  private @Nullable Path html;

  @Option(
      names = "--real",
      description = "Run the protocol's own relays on real frames, as --radio ble always does.")
  private boolean real;

  @Override
  public Integer call() {
    CrowdScenario scenario = ModelOptions.checked(() -> options.scenario(crowd()));
    if (html != null) {
      ModelOptions.requireWritable(html);
    }
    RunMeasurements run =
        ModelOptions.checked(
            () -> real ? CrowdModel.runRealRelays(scenario) : CrowdModel.run(scenario));
    spec.commandLine()
        .getOut()
        .print(
            options.json ? ModelJson.of(run) : options.csv ? ModelCsv.of(run) : ModelText.of(run));
    if (html != null) {
      WholeFile.write(html, Page.of(RunPage.of(run)));
    }
    return ExitCode.PASS;
  }

  private Crowd crowd() {
    if (movement == null) {
      return options.crowd(devices, spacing);
    }
    ModelOptions.refuse(spec, "with --movement", "--devices", "--spacing", "--placement", "--move");
    return Crowd.following(
        SetdestFile.parse(movement.toString(), TextFile.read(movement, SetdestFile.MAX_MEBIBYTES)));
  }
}
