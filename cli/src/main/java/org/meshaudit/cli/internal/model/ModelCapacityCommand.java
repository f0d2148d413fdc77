package org.meshaudit.cli.internal.model;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.crowd.internal.Capacity;
import org.meshaudit.crowd.internal.report.ModelCsv;
import org.meshaudit.crowd.internal.report.ModelJson;
import org.meshaudit.crowd.internal.report.ModelText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code meshaudit model capacity}. */
@Command(
    name = "capacity",
    description = "Find the most devices, in steps of 100, that the radio carries.",
    footer = {"", "Example:", "  meshaudit model capacity --relay paper --spacing 2,3,5,7,10,15"})
final class ModelCapacityCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--spacing",
      paramLabel = "FEET",
      split = ",",
      description = "Distances between devices (default: 15).")
  private List<Double> spacings = new ArrayList<>();

  @Option(
      names = "--devices",
      paramLabel = "N",
      description = "Where the search starts (default: 100). A good guess saves time.")
  private int devices = Capacity.STEP;

  @Mixin private ModelOptions options;

  @Option(
      names = "--percentile",
      paramLabel = "P",
      description = "The percentile of bandwidth that counts (default: 95).")
  private int percentile = Capacity.Criterion.PAPER.percentile();

  @Option(
      names = "--min-delivered",
      paramLabel = "FRACTION",
      description =
          "Also require this much delivery within 2 minutes (default: 0, or 0.99 with --send-cap or --radio ble).")
  private @Nullable Double minDelivered;

  @Override
  public Integer call() {
    spec.commandLine().getOut().print(ModelOptions.checked(this::search));
    return ExitCode.PASS;
  }

  private String search() {
    List<Double> all = spacings.isEmpty() ? List.of(15.0) : spacings;
    double usual = options.radio.limitsSending() ? Capacity.Criterion.DELIVERY.minDelivered() : 0;
    Capacity.Criterion criterion =
        new Capacity.Criterion(percentile, Objects.requireNonNullElse(minDelivered, usual));
    PrintWriter err = spec.commandLine().getErr();
    List<Capacity> row =
        Capacity.row(
            options.scenario(options.crowd(devices, all.get(0))),
            all,
            criterion,
            run -> err.println(ModelText.progress(run)));
    return options.json
        ? ModelJson.of(row, criterion)
        : options.csv ? ModelCsv.of(row) : ModelText.of(row, criterion);
  }
}
