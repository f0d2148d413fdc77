package org.meshaudit.cli.internal.options;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** {@code --out}, for a command that always writes files. */
public final class OutputFolderOption {
  public static final String DEFAULT = "meshaudit-out";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the files go (default: " + DEFAULT + ").")
  private Path folder = Path.of(DEFAULT);

  public Path path() {
    return folder;
  }
}
