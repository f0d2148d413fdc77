package org.meshaudit.cli.internal.timing;

import java.util.concurrent.Callable;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.cli.internal.options.ExtraReportsOption;
import org.meshaudit.cli.internal.options.TargetNameOption;
import org.meshaudit.cli.internal.timing.measurement.TimingMeasurement;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.target.Target;
import org.meshaudit.reports.internal.Numbers;
import org.meshaudit.reports.internal.Plain;
import org.meshaudit.reports.internal.ReportFolder;
import org.meshaudit.reports.internal.RuleReport;
import org.meshaudit.reports.internal.TextReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code meshaudit timing}. */
@Command(
    name = "timing",
    description = {
      "Measure whether opening takes longer when a message is ours, and exit with the verdict.",
      "It reads the wall clock, so run it on a quiet machine."
    },
    footer = {"", "Example:", "  meshaudit timing --target early-exit"})
public final class TimingCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private TargetNameOption name;

  @Option(
      names = "--pairs",
      paramLabel = "N",
      description =
          "How many pairs to measure. Four times as many halve the interval (default: 5000).")
  private int pairs = TimingMeasurement.DEFAULT.pairs();

  @Option(
      names = "--resolution",
      paramLabel = "NANOSECONDS",
      description = "A pass must have been able to see a leak of this size (default: 2000).")
  private long resolution = TimingMeasurement.DEFAULT.resolution();

  @Mixin private ExtraReportsOption out;

  @Override
  public Integer call() {
    return ExitCode.of(out.around(this::measure, ReportFolder::write).verdict());
  }

  private RuleReport measure() {
    TimingMeasurement measurement = new TimingMeasurement(pairs, resolution);
    Target target = name.from(Catalogue.load());
    spec.commandLine()
        .getErr()
        .println("Timing " + Plain.line(target.name()) + " on " + Numbers.count(pairs) + " pairs");
    RuleReport findings = measurement.of(target);
    spec.commandLine().getOut().print(TextReport.of(findings));
    return findings;
  }
}
