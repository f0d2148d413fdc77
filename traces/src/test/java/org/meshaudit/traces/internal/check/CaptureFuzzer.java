package org.meshaudit.traces.internal.check;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import org.meshaudit.traces.internal.air.Capture;
import org.meshaudit.traces.internal.air.CaptureSummary;
import org.meshaudit.traces.internal.air.JsonLines;
import org.meshaudit.traces.internal.file.CaptureException;

/**
 * The Jazzer target. Any file must be read and judged, or refused with a {@link CaptureException}.
 */
public final class CaptureFuzzer {
  private static final TraceSettings ANY_APP =
      new TraceSettings(
          ServiceUuid.parse("FF01"),
          null,
          Duration.ofSeconds(30),
          Duration.ofSeconds(10),
          Duration.ofMinutes(5),
          Duration.ofSeconds(1),
          false,
          0.001);

  private CaptureFuzzer() {}

  public static void fuzzerTestOneInput(byte[] file) throws IOException {
    survives(file);
  }

  /** Returns whether the file was read, and throws if anything but a clean refusal happens. */
  public static boolean survives(byte[] file) throws IOException {
    AdvertisementFilter sieve = new AdvertisementFilter(ANY_APP.serviceOrDefault());
    JsonLines dump = new JsonLines(Writer.nullWriter());
    try {
      CaptureSummary reading =
          Capture.read(new ByteArrayInputStream(file), dump.andThen(one -> sieve.add("fuzz", one)));
      return !TraceCheck.of(sieve, ANY_APP, reading.warnings()).outcomes().isEmpty();
    } catch (CaptureException refused) {
      return false;
    }
  }
}
