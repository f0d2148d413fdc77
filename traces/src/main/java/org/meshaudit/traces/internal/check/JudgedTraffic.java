package org.meshaudit.traces.internal.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.internal.Frame;

/**
 * The advertisements that the rules judge, in time order.
 *
 * @param ours whether they carry this protocol's frames, and not another app's data
 * @param strangers advertisements that use the UUID and are left out, because they are not ours
 * @param beside other advertisements from the addresses of {@code sightings}
 */
record JudgedTraffic(
    TraceSettings expected,
    boolean ours,
    List<HeardAdvertisement> sightings,
    List<HeardAdvertisement> strangers,
    List<HeardAdvertisement> beside) {
  /**
   * An address is ours if at least a third of its distinct payloads resemble frames. Then all that
   * it sends under the UUID is judged, and random data that resembles a frame now and then is not.
   */
  static JudgedTraffic of(AdvertisementFilter sieve, TraceSettings expected) {
    List<HeardAdvertisement> all =
        sieve.selected.stream()
            .sorted(Comparator.comparingLong(HeardAdvertisement::micros))
            .toList();
    Set<String> members = new HashSet<>();
    group(all, HeardAdvertisement::senderName)
        .forEach(
            (sender, sent) -> {
              List<HeardAdvertisement> distinct = firstOfEachPayload(sent);
              long alike = distinct.stream().filter(HeardAdvertisement::resemblesFrame).count();
              if (alike > 0 && 3 * alike >= distinct.size()) {
                members.add(sender);
              }
            });
    boolean anotherApp = members.isEmpty() && expected.service() != null;
    Predicate<HeardAdvertisement> judged =
        sighting -> anotherApp || members.contains(sighting.senderName());
    List<HeardAdvertisement> sightings = all.stream().filter(judged).toList();
    List<HeardAdvertisement> beside =
        sightings.stream()
            .map(HeardAdvertisement::senderName)
            .distinct()
            .flatMap(sender -> Stream.ofNullable(sieve.others.get(sender)))
            .toList();
    return new JudgedTraffic(
        expected,
        !members.isEmpty(),
        sightings,
        all.stream().filter(judged.negate()).toList(),
        beside);
  }

  /** Returns every copy of every message frame, or of every payload of another app. */
  List<HeardAdvertisement> messages() {
    return sightings.stream().filter(this::isMessage).toList();
  }

  boolean isMessage(HeardAdvertisement sighting) {
    return sighting.whole()
        && (ours ? sighting.claims(Frame.Kind.MESSAGE) : sighting.payload().length() > 0);
  }

  /** Returns the link that was named, or else the one whose length most messages have. */
  Link link() {
    Link named = expected.link();
    if (named != null) {
      return named;
    }
    List<HeardAdvertisement> messages = messages();
    long compact =
        messages.stream()
            .filter(message -> message.payload().length() == Link.BLE_COMPACT.frameBytes())
            .count();
    return 2 * compact > messages.size() ? Link.BLE_COMPACT : Link.BLE;
  }

  static List<HeardAdvertisement> firstOfEachPayload(List<HeardAdvertisement> sightings) {
    Set<Bytes> seen = new HashSet<>();
    return sightings.stream()
        .filter(sighting -> sighting.payload().length() > 0 && seen.add(sighting.payload()))
        .toList();
  }

  /** Groups in order of first appearance, so that reports do not depend on hashing. */
  static <K> Map<K, List<HeardAdvertisement>> group(
      List<HeardAdvertisement> sightings, Function<HeardAdvertisement, K> key) {
    return sightings.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  /** Returns one finding for each distinct complaint, with all the frames that drew it. */
  static List<Finding> complaints(
      List<HeardAdvertisement> sightings, Function<HeardAdvertisement, List<String>> judge) {
    Map<String, List<HeardAdvertisement>> byComplaint = new LinkedHashMap<>();
    for (HeardAdvertisement sighting : sightings) {
      for (String complaint : new LinkedHashSet<>(judge.apply(sighting))) {
        byComplaint.computeIfAbsent(complaint, unused -> new ArrayList<>()).add(sighting);
      }
    }
    return byComplaint.entrySet().stream()
        .map(entry -> Finding.of(entry.getKey(), entry.getValue()))
        .toList();
  }
}
