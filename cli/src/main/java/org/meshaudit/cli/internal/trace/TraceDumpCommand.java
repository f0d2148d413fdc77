package org.meshaudit.cli.internal.trace;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.reports.internal.Plain;
import org.meshaudit.traces.internal.air.Capture;
import org.meshaudit.traces.internal.air.JsonLines;
import org.meshaudit.traces.internal.air.Reading;
import org.meshaudit.traces.internal.file.CaptureException;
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

  @Parameters(
      paramLabel = "FILE",
      description = "btsnoop, pcap, pcapng or PacketLogger, gzipped or not.")
  private Path file;

  @Override
  public Integer call() {
    try {
      Reading reading = dump(new JsonLines(spec.commandLine().getOut()));
      PrintWriter err = spec.commandLine().getErr();
      err.println(Plain.line(file + ": " + reading.summary()));
      reading.warnings().forEach(warning -> err.println("warning: " + warning));
      return ExitCode.PASS;
    } catch (CaptureException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    } catch (UncheckedIOException e) {
      throw new BadInputException(
          "Standard output is closed or full, so the list is not whole.", e);
    }
  }

  private Reading dump(JsonLines lines) throws CaptureException {
    try {
      return Capture.read(file, lines);
    } finally {
      lines.flush();
    }
  }
}
