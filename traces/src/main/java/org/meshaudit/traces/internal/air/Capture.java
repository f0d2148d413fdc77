package org.meshaudit.traces.internal.air;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.ZipException;
import org.meshaudit.traces.internal.file.CaptureException;
import org.meshaudit.traces.internal.file.Container;
import org.meshaudit.traces.internal.file.Packet;

/** Streams the advertisements of a capture, in memory that does not grow with the file. */
public final class Capture {
  private Capture() {}

  /** Reads a file. Every failure to read it is a {@link CaptureException} that names it. */
  public static CaptureSummary read(Path file, Consumer<Advertisement> consumer)
      throws CaptureException {
    if (Files.isDirectory(file)) {
      throw new CaptureException(file + ": this is a folder, not a capture file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, consumer);
    } catch (NoSuchFileException e) {
      throw new CaptureException(file + ": no such file");
    } catch (AccessDeniedException e) {
      throw new CaptureException(file + ": permission denied");
    } catch (IOException e) {
      throw new CaptureException(file + ": " + e.getMessage());
    }
  }

  /** Passes each advertisement to {@code consumer} in file order, as soon as it is whole. */
  public static CaptureSummary read(InputStream in, Consumer<Advertisement> consumer)
      throws IOException {
    try {
      return read(Container.open(in), consumer);
    } catch (ZipException e) {
      throw new CaptureException("corrupt gzip data: " + e.getMessage());
    }
  }

  private static CaptureSummary read(Container container, Consumer<Advertisement> consumer)
      throws IOException {
    CaptureSummary reading = new CaptureSummary(container.format());
    LinkTypes linkTypes = new LinkTypes(new AdvertisementSink(reading, consumer));
    requireOneKnown(container.declaredLinkTypes());
    try {
      for (Packet packet = container.next(); packet != null; packet = container.next()) {
        reading.records++;
        linkTypes.read(packet);
      }
    } catch (EOFException e) {
      reading.endsEarly = true;
    } catch (CaptureException e) {
      throw new CaptureException(e.getMessage() + " (after frame " + reading.records + ")");
    }
    linkTypes.finish();
    requireOneKnown(container.declaredLinkTypes());
    if (reading.understood == 0 && !reading.unknownLinkTypes().isEmpty()) {
      throw unknown(reading.unknownLinkTypes());
    }
    return reading;
  }

  private static void requireOneKnown(List<Integer> declared) throws CaptureException {
    if (!declared.isEmpty() && Collections.disjoint(declared, LinkTypes.KNOWN)) {
      throw unknown(declared);
    }
  }

  private static CaptureException unknown(Collection<Integer> linkTypes) {
    return new CaptureException(
        "unknown link type "
            + linkTypes.stream().limit(8).map(LinkTypes::name).collect(Collectors.joining(", "))
            + ". The Bluetooth LE types read are "
            + LinkTypes.KNOWN.stream().map(String::valueOf).collect(Collectors.joining(", ")));
  }
}
