package org.meshaudit.reports.internal;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Sha256;

/** Tells builds of meshaudit apart, since many share a version. */
public final class ToolBuild {
  /** A hash of meshaudit's own classes. It is the same in the jars with and without Spark. */
  public static final String ID = read();

  private ToolBuild() {}

  private static String read() {
    CodeSource source = ToolBuild.class.getProtectionDomain().getCodeSource();
    try {
      if (source == null || !Files.isRegularFile(Path.of(source.getLocation().toURI()))) {
        return "unpackaged";
      }
      try (ZipFile jar = new ZipFile(Path.of(source.getLocation().toURI()).toFile())) {
        String classes =
            jar.stream()
                .filter(entry -> entry.getName().matches("org/meshaudit/(?!spark/).*\\.class"))
                .map(entry -> entry.getName() + " " + entry.getCrc())
                .sorted()
                .collect(Collectors.joining("\n"));
        return Sha256.of(Bytes.utf8(classes)).slice(0, 6).hex();
      }
    } catch (IOException | URISyntaxException e) {
      return "unknown";
    }
  }
}
