package org.meshaudit.cli.internal.trace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.reports.internal.Plain;
import org.meshaudit.traces.internal.air.Advertisement;
import org.meshaudit.traces.internal.air.Capture;
import org.meshaudit.traces.internal.air.CaptureFilter;
import org.meshaudit.traces.internal.air.CaptureSummary;
import org.meshaudit.traces.internal.air.EnglishText;
import org.meshaudit.traces.internal.file.CaptureException;
import org.meshaudit.traces.internal.file.CaptureFile;
import org.meshaudit.traces.internal.file.CaptureFiles;

/** Passes on the advertisements that a filter keeps, and says what was read and what was not. */
final class CaptureListing {
  private final CaptureFilter filter;
  private final Consumer<Advertisement> consumer;
  private long filtered;

  CaptureListing(CaptureFilter filter, Consumer<Advertisement> consumer) {
    this.filter = filter;
    this.consumer = consumer;
  }

  /** Returns the lines for standard error. */
  List<String> read(Path file, Capture.View view) {
    List<String> lines = new ArrayList<>();
    List<CaptureSummary> summaries = new ArrayList<>();
    try (CaptureFiles captures = CaptureFiles.open(List.of(file), System.in)) {
      lines.addAll(captures.notes());
      for (List<CaptureFile> log : captures.logs()) {
        summaries.addAll(Capture.read(log, view, this::offer));
      }
      Capture.requireOneRead(summaries);
    } catch (CaptureException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
    for (CaptureSummary summary : summaries) {
      lines.add(summary.file() + ": " + summary.summary());
      summary.warnings().forEach(warning -> lines.add("warning: " + warning));
    }
    if (filtered > 0) {
      lines.add("The filters left out " + EnglishText.count(filtered, "advertisement"));
    }
    return lines.stream().map(Plain::line).toList();
  }

  private void offer(Advertisement advertisement) {
    if (filter.keeps(advertisement)) {
      consumer.accept(advertisement);
    } else if (advertisement.wasAired()) {
      filtered++;
    }
  }
}
