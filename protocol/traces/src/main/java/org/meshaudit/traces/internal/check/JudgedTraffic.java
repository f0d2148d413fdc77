package org.meshaudit.traces.internal.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.traces.internal.air.Advertisement;

/**
 * The advertisements that the rules judge: log after log, and each in time order.
 *
 * @param ours whether they carry this protocol's frames, and not another app's data
 * @param strangers advertisements that use the UUID and are left out, because they are not ours
 * @param beside other advertisements from the addresses of {@code sightings}
 * @param maybeBeside those that may as well be the tail of one whose head was lost
 * @param damaged what is left of advertisements that these addresses sent, or may have
 * @param unsent selected data that a controller did not send, and that was never heard
 */
record JudgedTraffic(
    TraceSettings expected,
    boolean ours,
    List<HeardAdvertisement> sightings,
    List<HeardAdvertisement> strangers,
    List<HeardAdvertisement> beside,
    List<HeardAdvertisement> maybeBeside,
    List<HeardAdvertisement> damaged,
    List<HeardAdvertisement> unsent) {
  /** Takes what the filter kept, or one log's part of it. */
  static JudgedTraffic of(
      List<HeardAdvertisement> selected,
      List<HeardAdvertisement> others,
      TraceSettings expected,
      boolean mayBeAnotherApp) {
    List<HeardAdvertisement> whole = new ArrayList<>();
    List<HeardAdvertisement> damaged = new ArrayList<>();
    List<HeardAdvertisement> unsent = new ArrayList<>();
    Predicate<HeardAdvertisement> mismatched = ReportPieces.mismatched(selected);
    for (HeardAdvertisement one : inOrder(selected)) {
      if (one.is(Advertisement.Evidence.UNSENT)) {
        unsent.add(one);
      } else {
        (one.is(Advertisement.Evidence.DAMAGED) || mismatched.test(one) ? damaged : whole).add(one);
      }
    }
    Set<String> members =
        expected.selectorOrDefault() instanceof ServiceUuid ? MeshMembers.among(whole) : Set.of();
    boolean anotherApp = members.isEmpty() && mayBeAnotherApp;
    Map<Boolean, List<HeardAdvertisement>> judged =
        whole.stream()
            .collect(
                Collectors.partitioningBy(one -> anotherApp || members.contains(one.senderName())));
    List<HeardAdvertisement> sightings = judged.getOrDefault(true, List.of());
    Set<String> senders =
        sightings.stream().map(HeardAdvertisement::senderName).collect(Collectors.toSet());

    ReportPieces pieces = new ReportPieces(sightings, !members.isEmpty());
    List<HeardAdvertisement> beside = new ArrayList<>();
    List<HeardAdvertisement> maybeBeside = new ArrayList<>();
    for (HeardAdvertisement other : others) {
      if (other.sender() == null || senders.contains(other.senderName())) {
        ReportPieces.Guess guess =
            other.is(Advertisement.Evidence.DAMAGED)
                ? ReportPieces.Guess.TAIL
                : pieces.guess(other);
        (guess == ReportPieces.Guess.ADVERTISEMENT ? beside : damaged).add(other);
        if (guess == ReportPieces.Guess.EITHER) {
          maybeBeside.add(other);
        }
      }
    }
    if (!unsent.isEmpty()) {
      Set<Bytes> aired =
          whole.stream().map(HeardAdvertisement::payload).collect(Collectors.toSet());
      damaged.addAll(unsent.stream().filter(one -> aired.contains(one.payload())).toList());
      unsent.removeIf(one -> aired.contains(one.payload()));
    }
    return new JudgedTraffic(
        expected,
        !members.isEmpty(),
        sightings,
        judged.getOrDefault(false, List.of()),
        beside,
        maybeBeside,
        damaged,
        unsent);
  }

  private static List<HeardAdvertisement> inOrder(List<HeardAdvertisement> all) {
    Map<Integer, Long> starts = new HashMap<>();
    all.forEach(one -> starts.putIfAbsent(one.log(), one.micros()));
    return all.stream()
        .sorted(
            Comparator.<HeardAdvertisement>comparingLong(one -> starts.getOrDefault(one.log(), 0L))
                .thenComparingLong(HeardAdvertisement::clock)
                .thenComparingLong(HeardAdvertisement::micros))
        .toList();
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
  static List<Observation> complaints(
      List<HeardAdvertisement> sightings, Function<HeardAdvertisement, List<String>> judge) {
    Map<String, List<HeardAdvertisement>> byComplaint = new LinkedHashMap<>();
    for (HeardAdvertisement sighting : sightings) {
      for (String complaint : new LinkedHashSet<>(judge.apply(sighting))) {
        byComplaint.computeIfAbsent(complaint, unused -> new ArrayList<>()).add(sighting);
      }
    }
    return byComplaint.entrySet().stream()
        .map(entry -> Observation.of(entry.getKey(), entry.getValue()))
        .toList();
  }
}
