package org.meshaudit.cli.internal.demo;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.cli.internal.demo.story.DemoStory;
import org.meshaudit.cli.internal.options.OutputFolderOption;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.UnreadableException;
import org.meshaudit.reports.internal.Plain;
import org.meshaudit.reports.internal.WholeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code meshaudit demo}. */
@Command(
    name = "demo",
    description = {
      "Tell the protocol's story on twelve simulated devices: scan, introduce, message, form a group, distance.",
      "A QR picture and a capture go into --out."
    },
    footer = {
      "",
      "Example:",
      "  meshaudit demo --out demo && meshaudit trace dump demo/demo.pcapng"
    })
public final class DemoCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private OutputFolderOption output;

  @Override
  public Integer call() throws IOException, UnreadableException {
    Path out = output.path();
    try {
      Files.createDirectories(out);
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot use " + out + " for the demo's files: " + WholeFile.why(e) + ".", e);
    }
    PrintWriter console = spec.commandLine().getOut();
    DemoStory.Output made = new DemoStory(console).tell();
    console.println();
    write(out.resolve("alice.png"), made.picture(), "Alice's contact card");
    write(
        out.resolve("demo.pcapng"),
        made.capture(),
        "all that was on the air, for Wireshark or 'meshaudit trace'");
    return ExitCode.PASS;
  }

  private void write(Path file, Bytes content, String what) {
    WholeFile.write(file, content.toArray());
    spec.commandLine().getOut().println("Wrote " + Plain.line(file.toString()) + ": " + what + ".");
  }
}
