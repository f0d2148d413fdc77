package org.meshaudit.reports.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Tells a report that any release of meshaudit wrote from a user's file of the same name. */
final class ReportSignature {
  private static final int MOST_BYTES = 32 << 20;

  /** Every format names its tool: in JSON, as a fact with a version, or in the selftest's title. */
  private static final Pattern SIGNATURE =
      Pattern.compile(
          "\"name\": ?\"meshaudit\",\\s*\"version\""
              + "|(- Tool: |Tool</dt>\\s*<dd>|name=\"tool\" value=\")meshaudit (\\d|unpackaged)"
              + "|\\ASelftest, seed ");

  private ReportSignature() {}

  static boolean isOn(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return SIGNATURE.matcher(new String(in.readNBytes(MOST_BYTES), ISO_8859_1)).find();
    }
  }
}
