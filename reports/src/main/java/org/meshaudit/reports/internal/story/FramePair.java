package org.meshaudit.reports.internal.story;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Bytes;

/**
 * What the adversary heard at the same place in each of two worlds.
 *
 * @param heard by world; one of the two may be missing
 */
record FramePair(Map<Integer, Sighting> heard) {
  private record Place(int round, Party from) {}

  /** Pairs the frames of each party's round, and keeps the order of both worlds. */
  static List<FramePair> of(List<View> worlds) {
    List<Party> parties = worlds.get(0).parties();
    List<Map<Place, List<Sighting>>> heard =
        worlds.stream()
            .map(
                view ->
                    view.sightings().stream()
                        .collect(
                            Collectors.groupingBy(seen -> new Place(seen.round(), seen.from()))))
            .toList();
    return heard.stream()
        .flatMap(places -> places.keySet().stream())
        .distinct()
        .sorted(
            Comparator.comparingInt(Place::round)
                .thenComparingInt(place -> parties.indexOf(place.from())))
        .flatMap(
            place ->
                aligned(heard.stream().map(each -> each.getOrDefault(place, List.of())).toList())
                    .stream())
        .toList();
  }

  /** Where one world has more frames, those without a partner of their length are the extras. */
  private static List<FramePair> aligned(List<List<Sighting>> worlds) {
    int fuller = worlds.get(0).size() >= worlds.get(1).size() ? 0 : 1;
    List<Sighting> more = worlds.get(fuller);
    Deque<Sighting> fewer = new ArrayDeque<>(worlds.get(1 - fuller));
    List<FramePair> pairs = new ArrayList<>();
    for (Sighting seen : more) {
      boolean extra =
          more.size() - pairs.size() > fewer.size()
              && (fewer.isEmpty() || fewer.getFirst().frame().length() != seen.frame().length());
      pairs.add(
          new FramePair(
              extra ? Map.of(fuller, seen) : Map.of(fuller, seen, 1 - fuller, fewer.remove())));
    }
    return pairs;
  }

  /** Returns the frame of one world, or no bytes if it has none here. */
  Bytes in(int world) {
    Sighting seen = heard.get(world);
    return seen == null ? Bytes.EMPTY : seen.frame();
  }

  boolean differs() {
    return heard.size() < 2 || !in(0).equals(in(1));
  }

  /** Returns the grossest way in which the two differ. */
  Giveaway giveaway() {
    if (heard.size() < 2) {
      return Giveaway.TRAFFIC;
    }
    return in(0).length() == in(1).length() ? Giveaway.BYTES : Giveaway.LENGTH;
  }

  /** Returns the offsets that both frames have, and at which they differ. */
  BitSet changed() {
    return TellingBytes.differences(in(0), in(1)).get(0, Math.min(in(0).length(), in(1).length()));
  }

  List<TellingBytes.Dump> dumps(BitSet marked) {
    List<TellingBytes.Dump> dumps = new ArrayList<>();
    for (int world = 0; world < 2; world++) {
      Sighting seen = heard.get(world);
      if (seen != null) {
        String title = "World " + world + ": " + seen.from() + " in round " + seen.round();
        dumps.add(new TellingBytes.Dump(title, seen.frame(), marked));
      }
    }
    return dumps;
  }
}
