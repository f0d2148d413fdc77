package org.meshaudit.traces.internal.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.meshaudit.traces.internal.air.Capture;
import org.meshaudit.traces.internal.air.CaptureSummary;
import org.meshaudit.traces.internal.air.EnglishText;
import org.meshaudit.traces.internal.file.CaptureException;

/**
 * The verdicts on a set of captures.
 *
 * @param frames how many advertisements carry this protocol's frames
 * @param notes what the captures hold, and what was dropped from them
 */
public record TraceCheck(int frames, List<String> notes, Map<TraceRule, RuleResult> outcomes) {
  /** Reads the files and applies every rule. */
  public static TraceCheck run(List<Path> files, TraceSettings expected) throws CaptureException {
    AdvertisementFilter sieve = new AdvertisementFilter(expected.serviceOrDefault());
    List<String> notes = new ArrayList<>();
    for (Path file : new LinkedHashSet<>(files)) {
      String name = file.toString();
      CaptureSummary reading = Capture.read(file, advertisement -> sieve.add(name, advertisement));
      if (sieve.overflowed()) {
        throw new CaptureException(
            name
                + ": over "
                + AdvertisementFilter.MAX_SIGHTINGS
                + " advertisements of the service. Split the capture, as with editcap -c");
      }
      notes.add(name + ": " + reading.summary() + ".");
      reading.warnings().forEach(warning -> notes.add(name + ": " + warning + "."));
    }
    return of(sieve, expected, notes);
  }

  static TraceCheck of(AdvertisementFilter sieve, TraceSettings expected, List<String> fileNotes) {
    JudgedTraffic traffic = JudgedTraffic.of(sieve, expected);
    List<String> notes = new ArrayList<>(fileNotes);
    describe(traffic, sieve).forEach(note -> notes.add(EnglishText.sentence(note)));
    Map<TraceRule, RuleResult> outcomes = new EnumMap<>(TraceRule.class);
    for (TraceRule rule : TraceRule.values()) {
      outcomes.put(rule, rule.judge(traffic));
    }
    return new TraceCheck(traffic.ours() ? traffic.sightings().size() : 0, notes, outcomes);
  }

  private static List<String> describe(JudgedTraffic traffic, AdvertisementFilter sieve) {
    ServiceUuid service = traffic.expected().serviceOrDefault();
    int count = traffic.sightings().size();
    String from =
        " from "
            + EnglishText.count(
                traffic.sightings().stream().map(HeardAdvertisement::senderName).distinct().count(),
                "address");
    List<String> notes = new ArrayList<>();
    if (traffic.ours()) {
      notes.add(
          EnglishText.count(count, "frame")
              + from
              + " under service "
              + service
              + ", link "
              + traffic.link());
    } else {
      notes.add(
          "no frames of this protocol under service " + service + ". Seen: " + sieve.contents());
      if (count > 0) {
        notes.add(EnglishText.count(count, "advertisement") + from + " judged as another app's");
      }
    }
    if (!traffic.strangers().isEmpty()) {
      notes.add(
          Finding.of(
                  "left out: other devices that use " + service + " for something else",
                  traffic.strangers())
              .describe(true));
    }
    return notes;
  }
}
