package org.meshaudit.cli.internal.model;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.cli.internal.model.page.PaperEvaluation;
import org.meshaudit.crowd.internal.report.ModelText;
import org.meshaudit.reports.internal.Plain;
import org.meshaudit.reports.internal.WholeFile;
import org.meshaudit.reports.internal.page.Page;
import org.meshaudit.reports.internal.plot.PlotPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code meshaudit model page}. */
@Command(
    name = "page",
    description = "Run the paper's evaluation, and plot it beside the published figures.",
    footer = {"", "Example:", "  meshaudit model page --out evaluation.html"})
final class ModelPageCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The page to write (default: evaluation.html).")
  private Path out = Path.of("evaluation.html");

  @Option(
      names = "--with-hardened",
      description = "Add the hardened relay's capacities, which takes several minutes.")
  private boolean withHardened;

  @Mixin private ModelSeedOption seed;

  @Override
  public Integer call() {
    ModelOptions.requireWritable(out);
    PrintWriter err = spec.commandLine().getErr();
    PlotPage page =
        ModelOptions.checked(
            () ->
                PaperEvaluation.run(
                    seed.value(), withHardened, run -> err.println(ModelText.progress(run))));
    WholeFile.write(out, Page.of(page));
    spec.commandLine().getOut().println("Wrote " + Plain.line(out.toString()));
    return ExitCode.PASS;
  }
}
