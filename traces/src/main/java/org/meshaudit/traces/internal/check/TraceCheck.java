package org.meshaudit.traces.internal.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.meshaudit.traces.internal.air.Capture;
import org.meshaudit.traces.internal.air.Reading;
import org.meshaudit.traces.internal.air.Words;
import org.meshaudit.traces.internal.file.CaptureException;

/**
 * The verdicts on a set of captures.
 *
 * @param frames how many advertisements carry this protocol's frames
 * @param notes what the captures hold, and what was dropped from them
 */
public record TraceCheck(int frames, List<String> notes, Map<Rule, Outcome> outcomes) {
  /** Reads the files and applies every rule. */
  public static TraceCheck run(List<Path> files, Expectations expected) throws CaptureException {
    Sieve sieve = new Sieve(expected.serviceOrDefault());
    List<String> notes = new ArrayList<>();
    for (Path file : new LinkedHashSet<>(files)) {
      String name = file.toString();
      Reading reading = Capture.read(file, advertisement -> sieve.add(name, advertisement));
      if (sieve.overflowed()) {
        throw new CaptureException(
            name
                + ": over "
                + Sieve.MAX_SIGHTINGS
                + " advertisements of the service. Split the capture, as with editcap -c");
      }
      notes.add(name + ": " + reading.summary() + ".");
      reading.warnings().forEach(warning -> notes.add(name + ": " + warning + "."));
    }
    return of(sieve, expected, notes);
  }

  static TraceCheck of(Sieve sieve, Expectations expected, List<String> fileNotes) {
    Traffic traffic = Traffic.of(sieve, expected);
    List<String> notes = new ArrayList<>(fileNotes);
    describe(traffic, sieve).forEach(note -> notes.add(Words.sentence(note)));
    Map<Rule, Outcome> outcomes = new EnumMap<>(Rule.class);
    for (Rule rule : Rule.values()) {
      outcomes.put(rule, rule.judge(traffic));
    }
    return new TraceCheck(traffic.ours() ? traffic.sightings().size() : 0, notes, outcomes);
  }

  private static List<String> describe(Traffic traffic, Sieve sieve) {
    Service service = traffic.expected().serviceOrDefault();
    int count = traffic.sightings().size();
    String from =
        " from "
            + Words.count(
                traffic.sightings().stream().map(Sighting::senderName).distinct().count(),
                "address");
    List<String> notes = new ArrayList<>();
    if (traffic.ours()) {
      notes.add(
          Words.count(count, "frame")
              + from
              + " under service "
              + service
              + ", link "
              + traffic.link());
    } else {
      notes.add(
          "no frames of this protocol under service " + service + ". Seen: " + sieve.contents());
      if (count > 0) {
        notes.add(Words.count(count, "advertisement") + from + " judged as another app's");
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
