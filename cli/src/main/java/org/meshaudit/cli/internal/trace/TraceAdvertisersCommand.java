package org.meshaudit.cli.internal.trace;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.traces.internal.air.Advertisers;
import org.meshaudit.traces.internal.air.Capture;
import org.meshaudit.traces.internal.air.EnglishText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code meshaudit trace advertisers}. */
@Command(
    name = "advertisers",
    description = "List the addresses of a capture, with the option that picks each one's traffic.",
    footer = {"", "Example:", "  meshaudit trace advertisers btsnoop_hci.log --min-rssi -60"})
final class TraceAdvertisersCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = TraceOptions.FORMATS)
  private Path file;

  @Mixin private FilterOptions filter;

  @Override
  public Integer call() {
    Advertisers advertisers = new Advertisers();
    List<String> notes =
        new CaptureListing(filter.value(), advertisers).read(file, Capture.View.ON_AIR);
    advertisers.table().forEach(spec.commandLine().getOut()::println);
    PrintWriter err = spec.commandLine().getErr();
    notes.forEach(err::println);
    if (advertisers.unlisted() > 0) {
      err.println(
          "warning: left out %s from addresses after the first %d. Give a filter"
              .formatted(
                  EnglishText.count(advertisers.unlisted(), "advertisement"),
                  Advertisers.MAX_LISTED));
    }
    return ExitCode.PASS;
  }
}
