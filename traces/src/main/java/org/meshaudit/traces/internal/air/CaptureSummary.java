package org.meshaudit.traces.internal.air;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What one capture held, and what had to be dropped from it. */
public final class CaptureSummary {
  private final String format;
  private final Map<Integer, Long> unknownLinkTypes = new TreeMap<>();
  long records;
  long understood;
  long advertisements;
  long faulty;
  long damaged;
  long cut;
  long cutHci;
  long incomplete;
  boolean endsEarly;

  CaptureSummary(String format) {
    this.format = format;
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

  public String summary() {
    return "%s, %s, %s"
        .formatted(
            format,
            EnglishText.count(records, "record"),
            EnglishText.count(advertisements, "advertisement"));
  }

  /** Returns one sentence for each kind of loss, and none for a clean capture. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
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
    unknownLinkTypes.forEach(
        (type, count) ->
            warnings.add(
                "skipped "
                    + EnglishText.count(count, "record")
                    + " of unknown link type "
                    + LinkTypes.name(type)));
    return warnings;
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
