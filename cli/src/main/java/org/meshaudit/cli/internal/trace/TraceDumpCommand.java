package org.meshaudit.cli.internal.trace;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.reports.internal.Plain;
import org.meshaudit.traces.internal.air.Capture;
import org.meshaudit.traces.internal.air.CaptureSummary;
import org.meshaudit.traces.internal.air.JsonLines;
import org.meshaudit.traces.internal.file.CaptureException;
import org.meshaudit.traces.internal.file.CaptureFile;
import org.meshaudit.traces.internal.file.CaptureFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code meshaudit trace dump}. */
@Command(
    name = "dump",
    description = "List the advertisements of a capture, one JSON object a line.",
    footer = {"", "Example:", "  meshaudit trace dump btsnoop_hci.log"})
final class TraceDumpCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = TraceOptions.FORMATS)
  private Path file;

  @Override
  public Integer call() {
    try (CaptureFiles captures = CaptureFiles.open(List.of(file), System.in)) {
      PrintWriter err = spec.commandLine().getErr();
      for (List<CaptureFile> log : captures.logs()) {
        for (CaptureSummary summary : dump(log)) {
          err.println(Plain.line(summary.file() + ": " + summary.summary()));
          summary.warnings().forEach(warning -> err.println("warning: " + Plain.line(warning)));
        }
      }
      return ExitCode.PASS;
    } catch (CaptureException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    } catch (UncheckedIOException e) {
      throw new BadInputException(
          "Standard output is closed or full, so the list is not whole.", e);
    }
  }

  private List<CaptureSummary> dump(List<CaptureFile> log) throws CaptureException {
    JsonLines lines = new JsonLines(spec.commandLine().getOut());
    try {
      return Capture.read(log, Capture.View.AS_LOGGED, lines);
    } finally {
      lines.flush();
    }
  }
}
