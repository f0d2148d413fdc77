package org.meshaudit.reports.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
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
        Set<String> lines = new TreeSet<>();
        for (ZipEntry entry : Collections.list(jar.entries())) {
          if (entry.getName().matches("org/meshaudit/(?!spark/).*\\.class")) {
            lines.add(entry.getName() + " " + (usesJson(jar, entry) ? "" : entry.getCrc()));
          }
        }
        String classes = String.join("\n", lines);
        return Sha256.of(Bytes.utf8(classes)).slice(0, 6).hex();
      }
    } catch (IOException | URISyntaxException e) {
      return "unknown";
    }
  }

  /** The jar for Spark moves the JSON library, and rewrites the few classes that use it. */
  private static boolean usesJson(ZipFile jar, ZipEntry entry) throws IOException {
    try (InputStream in = jar.getInputStream(entry)) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).contains("/jackson/");
    }
  }
}
