package org.meshaudit.cli.internal.serve;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.concurrent.Callable;
import org.meshaudit.bridge.internal.Plugins;
import org.meshaudit.bridge.internal.Server;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.cli.internal.options.PluginOption;
import org.meshaudit.cli.internal.options.TargetNameOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code meshaudit serve}. */
@Command(
    name = "serve",
    description = "Offer a target over the process bridge, on standard input and output.",
    footer = {"", "Example:", "  meshaudit audit --target-cmd './meshaudit serve --target paper'"})
public final class ServeCommand implements Callable<Integer> {
  @Mixin private TargetNameOption target;
  @Mixin private PluginOption plugins;

  @Override
  public Integer call() {
    // Standard output carries the replies, so whatever a plugin prints belongs in the log.
    System.setOut(System.err);
    Server.serve(
        target.from(Plugins.load(plugins.paths())),
        System.in,
        new FileOutputStream(FileDescriptor.out));
    return ExitCode.PASS;
  }
}
