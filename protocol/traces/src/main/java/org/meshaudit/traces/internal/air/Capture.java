package org.meshaudit.traces.internal.air;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.meshaudit.traces.internal.file.CaptureException;
import org.meshaudit.traces.internal.file.CaptureFile;
import org.meshaudit.traces.internal.file.Container;
import org.meshaudit.traces.internal.file.Packet;

/** Streams the advertisements of a log, in memory that does not grow with its files. */
public final class Capture {
  /** Which advertisements a reader is given. */
  public enum View {
    /** Those that are whole and have data, in file order. A host's are as it asked for them. */
    AS_LOGGED,
    /**
     * All that the log shows of the air, empty and damaged ones too. A host's are as its controller
     * sent them, and may come late.
     */
    ON_AIR
  }

  private Capture() {}

  /** Reads the files of one log, oldest first, and returns what each held. */
  public static List<CaptureSummary> read(
      List<CaptureFile> log, View view, Consumer<Advertisement> consumer) throws CaptureException {
    AdvertisementSink sink = new AdvertisementSink(view, consumer);
    LinkTypes linkTypes = new LinkTypes(sink);
    List<CaptureSummary> summaries = new ArrayList<>();
    RingOverlap overlap = new RingOverlap();
    for (CaptureFile file : log) {
      overlap.startFile(summaries.size() + 1 < log.size());
      sink.summary = new CaptureSummary(file.name(), "");
      try {
        file.read(
            container -> {
              sink.summary = new CaptureSummary(file.name(), container.format());
              read(container, sink, linkTypes, overlap);
            });
      } catch (CaptureException e) {
        // A bug report also holds captures of other radios.
        if (!e.isForeign() || !file.hasSiblings()) {
          throw e;
        }
        sink.summary.skipped = e;
      }
      summaries.add(sink.summary);
    }
    linkTypes.finish();
    return summaries;
  }

  /** Throws the reason for the first, if every entry of the archives was skipped. */
  public static void requireOneRead(List<CaptureSummary> summaries) throws CaptureException {
    List<CaptureException> reasons =
        summaries.stream().map(summary -> summary.skipped).filter(Objects::nonNull).toList();
    if (!reasons.isEmpty() && reasons.size() == summaries.size()) {
      throw reasons.get(0);
    }
  }

  private static void read(
      Container container, AdvertisementSink sink, LinkTypes linkTypes, RingOverlap overlap)
      throws IOException {
    CaptureSummary summary = sink.summary;
    requireOneKnown(container.declaredLinkTypes());
    try {
      for (Packet packet = container.next(); packet != null; packet = container.next()) {
        if (overlap.repeats(packet)) {
          summary.records++;
          summary.repeated++;
        } else {
          sink.start(packet);
          linkTypes.read(packet);
        }
      }
    } catch (EOFException e) {
      summary.endsEarly = true;
    } catch (CaptureException e) {
      throw new CaptureException(e.getMessage() + " (after frame " + summary.records + ")");
    }
    summary.droppedByLogger = container.dropped();
    requireOneKnown(container.declaredLinkTypes());
    if (summary.understood == 0 && !summary.unknownLinkTypes().isEmpty()) {
      throw unknown(summary.unknownLinkTypes());
    }
  }

  private static void requireOneKnown(List<Integer> declared) throws CaptureException {
    if (!declared.isEmpty() && Collections.disjoint(declared, LinkTypes.KNOWN)) {
      throw unknown(declared);
    }
  }

  private static CaptureException unknown(Collection<Integer> linkTypes) {
    return CaptureException.foreign(
        "unknown link type "
            + linkTypes.stream().limit(8).map(LinkTypes::name).collect(Collectors.joining(", "))
            + ". The Bluetooth LE types read are "
            + LinkTypes.KNOWN.stream().map(String::valueOf).collect(Collectors.joining(", ")));
  }
}
