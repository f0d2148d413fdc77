package org.meshaudit.cli.internal.trace;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.traces.internal.air.Capture;
import org.meshaudit.traces.internal.air.JsonLines;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

  @Mixin private FilterOptions filter;

  @Override
  public Integer call() {
    try {
      dump().forEach(spec.commandLine().getErr()::println);
      return ExitCode.PASS;
    } catch (UncheckedIOException e) {
      throw new BadInputException(
          "Standard output is closed or full, so the list is not whole.", e);
    }
  }

  private List<String> dump() {
    JsonLines lines = new JsonLines(spec.commandLine().getOut());
    try {
      return new CaptureListing(filter.value(), lines).read(file, Capture.View.AS_LOGGED);
    } finally {
      lines.flush();
    }
  }
}
