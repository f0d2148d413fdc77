package org.meshaudit.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.meshaudit.bridge.internal.Plugins;
import org.meshaudit.bridge.internal.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code meshaudit serve}. */
@Command(
    name = "serve",
    description = "Offer a target over the process bridge, on standard input and output.",
    footer = {"", "Example:", "  meshaudit audit --target-cmd './meshaudit serve --target paper'"})
final class ServeCommand implements Callable<Integer> {
  @Option(
      names = "--target",
      paramLabel = "NAME",
      description = "A target from 'meshaudit list targets' (default: hardened).")
  private String name = TargetOptions.DEFAULT_TARGET;

  @Option(
      names = "--plugin",
      paramLabel = "PATH",
      description =
          "A jar or a .java file with targets. It runs with your rights. May be repeated.")
  private List<Path> plugins = new ArrayList<>();

  @Override
  public Integer call() {
    // Standard output carries the replies, so whatever a plugin prints belongs in the log.
    System.setOut(System.err);
    Server.serve(
        Plugins.load(plugins).target(name), System.in, new FileOutputStream(FileDescriptor.out));
    return ExitCode.PASS;
  }
}
