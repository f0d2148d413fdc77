package org.meshaudit.traces.internal.check;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.meshaudit.traces.internal.air.Advertisement;
import org.meshaudit.traces.internal.air.Capture;
import org.meshaudit.traces.internal.air.CaptureSummary;
import org.meshaudit.traces.internal.air.EnglishText;
import org.meshaudit.traces.internal.file.CaptureException;
import org.meshaudit.traces.internal.file.CaptureFile;

/**
 * The verdicts on a set of captures.
 *
 * @param files how many files were read, counting each entry of an archive
 * @param frames how many advertisements carry this protocol's frames
 * @param notes what the captures hold, and what was dropped from them
 */
public record TraceCheck(
    int files, int frames, List<String> notes, Map<TraceRule, RuleResult> outcomes) {
  /** Reads the logs, each of which is its files from the oldest on, and applies every rule. */
  public static TraceCheck run(List<List<CaptureFile>> logs, TraceSettings expected)
      throws CaptureException {
    AdvertisementFilter filter = new AdvertisementFilter(expected);
    List<CaptureSummary> summaries = new ArrayList<>();
    for (int i = 0; i < logs.size(); i++) {
      int log = i;
      summaries.addAll(Capture.read(logs.get(i), Capture.View.ON_AIR, one -> filter.add(log, one)));
      if (filter.overflowed()) {
        throw new CaptureException(
            "%s: over %d selected advertisements. Split the capture, as with editcap -c"
                .formatted(logs.get(i).get(0).name(), AdvertisementFilter.MAX_KEPT));
      }
    }
    Capture.requireOneRead(summaries);
    return of(filter, expected, summaries);
  }

  static TraceCheck of(
      AdvertisementFilter filter, TraceSettings expected, List<CaptureSummary> summaries) {
    JudgedTraffic all =
        JudgedTraffic.of(filter.selected, filter.others, expected, expected.selector() != null);
    Map<TraceRule, RuleResult> outcomes = new EnumMap<>(TraceRule.class);
    for (TraceRule rule : TraceRule.values()) {
      outcomes.put(rule, rule.judge(all));
    }
    // Other logs can dilute a bias or raise a threshold, and must not hide what one log shows.
    Map<Integer, List<HeardAdvertisement>> logs =
        JudgedTraffic.group(filter.selected, HeardAdvertisement::log);
    if (logs.size() > 1) {
      Map<Integer, List<HeardAdvertisement>> others =
          JudgedTraffic.group(filter.others, HeardAdvertisement::log);
      logs.forEach(
          (log, selected) -> {
            JudgedTraffic alone =
                JudgedTraffic.of(
                    selected,
                    others.getOrDefault(log, List.of()),
                    expected,
                    expected.selector() != null && !all.ours());
            outcomes.replaceAll(
                (rule, together) -> failureFirst(together, () -> rule.judge(alone)));
          });
    }
    List<String> notes = new ArrayList<>();
    for (CaptureSummary summary : summaries) {
      notes.add(summary.file() + ": " + summary.summary() + ".");
      summary.warnings().forEach(warning -> notes.add(summary.file() + ": " + warning + "."));
    }
    describe(all, filter, summaries.size() > 1)
        .forEach(note -> notes.add(EnglishText.sentence(note)));
    return new TraceCheck(
        summaries.size(), all.ours() ? all.sightings().size() : 0, notes, outcomes);
  }

  private static RuleResult failureFirst(RuleResult together, Supplier<RuleResult> oneLog) {
    RuleResult alone = together.status() == RuleResult.Status.FAIL ? together : oneLog.get();
    return alone.status() == RuleResult.Status.FAIL ? alone : together;
  }

  private static List<String> describe(
      JudgedTraffic traffic, AdvertisementFilter filter, boolean nameFiles) {
    String selected = traffic.expected().selectorOrDefault().describe();
    int count = traffic.sightings().size();
    long senders =
        traffic.sightings().stream().map(HeardAdvertisement::senderName).distinct().count();
    String from = " from " + EnglishText.count(senders, "address");
    List<String> notes = new ArrayList<>();
    if (traffic.ours()) {
      notes.add(
          "%s%s under %s, link %s"
              .formatted(EnglishText.count(count, "frame"), from, selected, traffic.link()));
    } else {
      notes.add(
          "no frames of this protocol under "
              + selected
              + ". Seen: "
              + filter.contents()
              + ". 'meshaudit trace advertisers' lists them");
      if (count > 0) {
        notes.add(EnglishText.count(count, "advertisement") + from + " judged as another app's");
      }
    }
    Map<String, List<HeardAdvertisement>> leftOut = new LinkedHashMap<>();
    leftOut.put("other devices that use " + selected + " for something else", traffic.strangers());
    leftOut.put("data that the controller refused, or whose set was not enabled", traffic.unsent());
    leftOut.put(
        "damaged advertisements, and fragments without the rest",
        traffic.damaged().stream()
            .filter(one -> one.sender() != null && !one.is(Advertisement.Evidence.UNSENT))
            .toList());
    leftOut.forEach(
        (what, frames) -> {
          if (!frames.isEmpty()) {
            notes.add(Observation.of("left out: " + what, frames).describe(nameFiles));
          }
        });
    if (filter.filtered() > 0) {
      notes.add(
          "left out: "
              + EnglishText.count(filter.filtered(), "advertisement")
              + " that the filters do not keep");
    }
    if (filter.skippedOthers()) {
      notes.add("the capture has too many advertisers to keep all else that each of them sends");
    }
    return notes;
  }
}
