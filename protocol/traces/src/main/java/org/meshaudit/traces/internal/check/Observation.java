package org.meshaudit.traces.internal.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meshaudit.traces.internal.chain.Chain;

/**
 * One thing that a rule saw.
 *
 * @param places every frame that shows it
 */
public record Observation(String text, List<FrameLocation> places) {
  private static final int SHOWN = 10;

  static Observation of(String text, Collection<HeardAdvertisement> sightings) {
    // A host's data goes on the air again with each change to its set, under one frame number.
    return new Observation(
        text, sightings.stream().map(HeardAdvertisement::place).distinct().toList());
  }

  static Observation of(Chain chain) {
    return new Observation(
        chain.describe(),
        chain.clues().stream()
            .flatMap(clue -> clue.frames().stream())
            .map(stamp -> new FrameLocation(stamp.file(), stamp.frame()))
            .distinct()
            .toList());
  }

  /** Returns the first few places, which are all that a sentence has room for. */
  public List<FrameLocation> shown() {
    return places.subList(0, Math.min(places.size(), SHOWN));
  }

  /** Returns the text and its frame numbers, with the names of their files if asked. */
  public String describe(boolean nameFiles) {
    if (places.isEmpty()) {
      return text;
    }
    Map<String, List<String>> byFile = new LinkedHashMap<>();
    shown()
        .forEach(
            place ->
                byFile
                    .computeIfAbsent(place.file(), unused -> new ArrayList<>())
                    .add(Long.toString(place.frame())));
    List<String> lists = new ArrayList<>();
    byFile.forEach(
        (file, frames) ->
            lists.add(
                (nameFiles ? file + " " : "")
                    + (frames.size() == 1 ? "frame " : "frames ")
                    + String.join(", ", frames)));
    String more = places.size() > SHOWN ? " and " + (places.size() - SHOWN) + " more" : "";
    return text + " (" + String.join("; ", lists) + more + ")";
  }
}
