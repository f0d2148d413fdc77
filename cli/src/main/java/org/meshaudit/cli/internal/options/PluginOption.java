package org.meshaudit.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** {@code --plugin}. */
public final class PluginOption {
  @Option(
      names = "--plugin",
      paramLabel = "PATH",
      description =
          "A jar or a .java file with strategies or targets. It runs with your rights. May be repeated.")
  private List<Path> plugins = new ArrayList<>();

  public List<Path> paths() {
    return List.copyOf(plugins);
  }
}
