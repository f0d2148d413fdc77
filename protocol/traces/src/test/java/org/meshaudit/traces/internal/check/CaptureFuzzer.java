package org.meshaudit.traces.internal.check;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.Packets;
import org.meshaudit.traces.internal.air.Capture;
import org.meshaudit.traces.internal.air.CaptureFilter;
import org.meshaudit.traces.internal.air.JsonLines;
import org.meshaudit.traces.internal.file.CaptureException;
import org.meshaudit.traces.internal.file.CaptureFile;
import org.meshaudit.traces.internal.file.CaptureFiles;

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
          0.001,
          CaptureFilter.ALL);

  private CaptureFuzzer() {}

  public static void fuzzerTestOneInput(byte[] file) throws IOException {
    survives(file);
    // Mutations seldom get through base64 and deflate, so the input also stands for what is inside.
    if (file.length > 0 && (file[0] == 1 || file[0] == 2)) {
      survives(Packets.bugReport(file[0], 0, Bytes.of(file).slice(1)).toArray());
    }
  }

  /** Returns whether the file was read, and throws if anything but a clean refusal happens. */
  public static boolean survives(byte[] file) throws IOException {
    JsonLines dump = new JsonLines(Writer.nullWriter());
    try (CaptureFiles listed = open(file);
        CaptureFiles judged = open(file)) {
      for (List<CaptureFile> log : listed.logs()) {
        Capture.read(log, Capture.View.AS_LOGGED, dump);
      }
      return !TraceCheck.run(judged.logs(), ANY_APP).outcomes().isEmpty();
    } catch (CaptureException refused) {
      return false;
    }
  }

  private static CaptureFiles open(byte[] file) throws CaptureException {
    return CaptureFiles.open(List.of(Path.of("-")), new ByteArrayInputStream(file));
  }
}
