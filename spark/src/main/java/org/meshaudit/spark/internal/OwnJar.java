package org.meshaudit.spark.internal;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;

/** The jar that holds meshaudit. */
final class OwnJar {
  private static final String CLASS_PATH = "java.class.path";

  private OwnJar() {}

  static Path path() {
    try {
      return Path.of(OwnJar.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("meshaudit was not loaded from a file", e);
    }
  }

  /**
   * A source plugin is compiled against the class path, and Spark loads an application beside it.
   */
  static synchronized void showToCompiler() {
    String entry = path() + File.pathSeparator;
    String classPath = System.getProperty(CLASS_PATH, "");
    if (!classPath.startsWith(entry)) {
      System.setProperty(CLASS_PATH, entry + classPath);
    }
  }
}
