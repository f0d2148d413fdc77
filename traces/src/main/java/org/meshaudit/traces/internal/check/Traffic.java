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
record Traffic(
    Expectations expected,
    boolean ours,
    List<Sighting> sightings,
    List<Sighting> strangers,
    List<Sighting> beside) {
  /**
   * An address is ours if at least a third of its distinct payloads resemble frames. Then all that
   * it sends under the UUID is judged, and random data that resembles a frame now and then is not.
   */
  static Traffic of(Sieve sieve, Expectations expected) {
    List<Sighting> all =
        sieve.selected.stream().sorted(Comparator.comparingLong(Sighting::micros)).toList();
    Set<String> members = new HashSet<>();
    group(all, Sighting::senderName)
        .forEach(
            (sender, sent) -> {
              List<Sighting> distinct = firstOfEachPayload(sent);
              long alike = distinct.stream().filter(Sighting::resemblesFrame).count();
              if (alike > 0 && 3 * alike >= distinct.size()) {
                members.add(sender);
              }
            });
    boolean anotherApp = members.isEmpty() && expected.service() != null;
    Predicate<Sighting> judged = sighting -> anotherApp || members.contains(sighting.senderName());
    List<Sighting> sightings = all.stream().filter(judged).toList();
    List<Sighting> beside =
        sightings.stream()
            .map(Sighting::senderName)
            .distinct()
            .flatMap(sender -> Stream.ofNullable(sieve.others.get(sender)))
            .toList();
    return new Traffic(
        expected,
        !members.isEmpty(),
        sightings,
        all.stream().filter(judged.negate()).toList(),
        beside);
  }

  /** Returns every copy of every message frame, or of every payload of another app. */
  List<Sighting> messages() {
    return sightings.stream().filter(this::isMessage).toList();
  }

  boolean isMessage(Sighting sighting) {
    return sighting.whole()
        && (ours ? sighting.claims(Frame.Kind.MESSAGE) : sighting.payload().length() > 0);
  }

  /** Returns the link that was named, or else the one whose length most messages have. */
  Link link() {
    Link named = expected.link();
    if (named != null) {
      return named;
    }
    List<Sighting> messages = messages();
    long compact =
        messages.stream()
            .filter(message -> message.payload().length() == Link.BLE_COMPACT.frameBytes())
            .count();
    return 2 * compact > messages.size() ? Link.BLE_COMPACT : Link.BLE;
  }

  static List<Sighting> firstOfEachPayload(List<Sighting> sightings) {
    Set<Bytes> seen = new HashSet<>();
    return sightings.stream()
        .filter(sighting -> sighting.payload().length() > 0 && seen.add(sighting.payload()))
        .toList();
  }

  /** Groups in order of first appearance, so that reports do not depend on hashing. */
  static <K> Map<K, List<Sighting>> group(List<Sighting> sightings, Function<Sighting, K> key) {
    return sightings.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  /** Returns one finding for each distinct complaint, with all the frames that drew it. */
  static List<Finding> complaints(
      List<Sighting> sightings, Function<Sighting, List<String>> judge) {
    Map<String, List<Sighting>> byComplaint = new LinkedHashMap<>();
    for (Sighting sighting : sightings) {
      for (String complaint : new LinkedHashSet<>(judge.apply(sighting))) {
        byComplaint.computeIfAbsent(complaint, unused -> new ArrayList<>()).add(sighting);
      }
    }
    return byComplaint.entrySet().stream()
        .map(entry -> Finding.of(entry.getKey(), entry.getValue()))
        .toList();
  }
}
