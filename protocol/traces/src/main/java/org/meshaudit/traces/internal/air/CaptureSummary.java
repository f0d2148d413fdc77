package org.meshaudit.traces.internal.air;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.meshaudit.traces.internal.file.CaptureException;

/** What one capture held, and what had to be dropped from it. */
public final class CaptureSummary {
  private static final int MAX_NAMED = 5;

  private record Refusal(AdvertisingCommand command, int status) {}

  private record Occurrences(long firstFrame, long count) {}

  private final String file;
  private final String format;
  private final List<String> clockSteps = new ArrayList<>();
  private final Map<Refusal, Occurrences> refusals = new LinkedHashMap<>();
  private long clockStepCount;
  private final Map<Unread, Long> unread = new EnumMap<>(Unread.class);
  private final Map<Integer, Long> unknownLinkTypes = new TreeMap<>();
  long records;
  long understood;
  long advertisements;
  long faulty;
  long damaged;
  long cut;
  long cutHci;
  long incomplete;
  long withoutCrc;
  long droppedByLogger;
  long lostCommands;
  long lostResults;
  long repeated;
  boolean endsEarly;

  /** Why this entry of an archive was passed over, if it was. */
  @Nullable CaptureException skipped;

  CaptureSummary(String file, String format) {
    this.file = file;
    this.format = format;
  }

  public String file() {
    return file;
  }

  public long records() {
    return records;
  }

  public long advertisements() {
    return advertisements;
  }

  /** Returns the number of frames dropped for a bad CRC, access address or length. */
  public long damaged() {
    return damaged;
  }

  /** Returns the number of advertising records that were stored too short to use. */
  public long cut() {
    return cut + cutHci;
  }

  /** Returns the number of advertisements dropped because a fragment was missing. */
  public long incomplete() {
    return incomplete;
  }

  /** Says what the capture held, and how much of it is of kinds that are not decoded. */
  public String summary() {
    if (skipped != null) {
      return "not read";
    }
    String passedOver =
        unread.entrySet().stream()
            .map(kind -> kind.getKey().counted(kind.getValue()))
            .collect(Collectors.joining(", "));
    return "%s, %s, %s"
            .formatted(
                format,
                EnglishText.count(records, "record"),
                EnglishText.count(advertisements, "advertisement"))
        + (passedOver.isEmpty() ? "" : "; not read: " + passedOver);
  }

  /** Returns one sentence for each kind of loss, and none for a clean capture. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (skipped != null) {
      return List.of("skipped " + skipped.getMessage());
    }
    if (repeated > 0) {
      warnings.add(
          "skipped " + EnglishText.count(repeated, "record") + " that the older file holds too");
    }
    if (endsEarly) {
      warnings.add(
          "the file is truncated: it ends inside the record after frame "
              + records
              + ". The whole records were used");
    }
    dropped(warnings, damaged, "damaged frame", " (bad CRC, access address or length)");
    dropped(
        warnings,
        cut,
        "record",
        " stored shorter than on the air. Capture with a larger snapshot length");
    dropped(
        warnings,
        cutHci,
        "HCI record",
        " stored shorter than sent, as in the btsnooz log of an Android bug report. The full snoop log is needed");
    dropped(
        warnings, incomplete, "incomplete advertisement", " (truncated, or a fragment is missing)");
    if (faulty > 0) {
      warnings.add(
          "kept " + EnglishText.count(faulty, "advertisement") + " with malformed structures");
    }
    if (withoutCrc > 0) {
      warnings.add(
          "kept "
              + EnglishText.count(withoutCrc, "frame")
              + " stored with no CRC or a zero one, in which bit errors cannot be seen");
    }
    if (droppedByLogger > 0) {
      warnings.add("the logger says that it lost " + EnglishText.count(droppedByLogger, "record"));
    }
    if (lostCommands + lostResults > 0) {
      warnings.add(
          "the log lacks %s and %s"
              .formatted(
                  EnglishText.count(lostCommands, "advertising command"),
                  EnglishText.count(lostResults, "command result")));
    }
    warnings.addAll(clockSteps);
    if (clockStepCount > MAX_NAMED) {
      warnings.add("the clock goes back " + clockStepCount + " times in all");
    }
    refusals.forEach(
        (refusal, seen) ->
            warnings.add(
                "the controller refused %s with status 0x%02x, %s from frame %d on"
                    .formatted(
                        refusal.command(),
                        refusal.status(),
                        EnglishText.count(seen.count(), "time"),
                        seen.firstFrame())));
    unknownLinkTypes.forEach(
        (type, count) ->
            warnings.add(
                "skipped "
                    + EnglishText.count(count, "record")
                    + " of unknown link type "
                    + LinkTypes.name(type)));
    return warnings;
  }

  void clockWentBack(long micros) {
    if (clockStepCount++ < MAX_NAMED) {
      clockSteps.add(
          "the clock goes back by " + EnglishText.seconds(micros) + " at frame " + records);
    }
  }

  /** Counts the current record as a refusal. */
  void refused(AdvertisingCommand command, int status) {
    refusals.merge(
        new Refusal(command, status),
        new Occurrences(records, 1),
        (old, one) -> new Occurrences(old.firstFrame(), old.count() + 1));
  }

  void passOver(Unread kind) {
    unread.merge(kind, 1L, Long::sum);
  }

  void skip(int linkType) {
    // Inside PPI a link type has 32 bits, and corrupt ones must not fill the heap.
    if (unknownLinkTypes.size() < 64 || unknownLinkTypes.containsKey(linkType)) {
      unknownLinkTypes.merge(linkType, 1L, Long::sum);
    }
  }

  Set<Integer> unknownLinkTypes() {
    return unknownLinkTypes.keySet();
  }

  private static void dropped(List<String> warnings, long count, String noun, String why) {
    if (count > 0) {
      warnings.add("dropped " + EnglishText.count(count, noun) + why);
    }
  }
}
