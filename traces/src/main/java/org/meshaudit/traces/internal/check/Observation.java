package org.meshaudit.traces.internal.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One thing that a rule saw.
 *
 * @param places the first few frames that show it
 * @param total how many frames show it
 */
public record Observation(String text, List<FrameLocation> places, int total) {
  private static final int SHOWN = 10;

  static Observation of(String text, Collection<HeardAdvertisement> sightings) {
    // A host's data goes on the air again with each change to its set, under one frame number.
    List<FrameLocation> places =
        sightings.stream().map(HeardAdvertisement::place).distinct().toList();
    return new Observation(text, places.stream().limit(SHOWN).toList(), places.size());
  }

  /** Returns the text and its frame numbers, with the names of their files if asked. */
  public String describe(boolean nameFiles) {
    if (places.isEmpty()) {
      return text;
    }
    Map<String, List<String>> byFile = new LinkedHashMap<>();
    places.forEach(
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
    String more = total > places.size() ? " and " + (total - places.size()) + " more" : "";
    return text + " (" + String.join("; ", lists) + more + ")";
  }
}
