package org.meshaudit.traces.internal.chain;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.air.AddressKind;
import org.meshaudit.traces.internal.air.EnglishText;

/**
 * Finds devices that keep one address while the others change theirs. They can be followed for
 * certain, but no capture shows when a change was due, so each is a doubt.
 */
final class KeptAddresses {
  /** Bluetooth recommends 15 minutes, and Exposure Notification allows 20. */
  private static final long LONGEST_USUAL_MICROS = 1_200_000_000;

  /** Payloads that differ in this many bytes have different identifiers, not just states. */
  private static final int NEW_IDENTIFIER_BYTES = 6;

  private final AddressChanges changes;
  private final long[] lives;
  private final Map<Trail, Integer> identifiers = new HashMap<>();
  private final boolean changeTogether;

  private KeptAddresses(List<Trail> trails, AddressChanges changes) {
    this.changes = changes;
    lives = trails.stream().filter(changes::involves).mapToLong(Trail::life).sorted().toArray();
    trails.forEach(trail -> identifiers.put(trail, identifiersOf(trail)));
    long withOne =
        trails.stream()
            .filter(trail -> changes.involves(trail) && identifiers.getOrDefault(trail, 0) == 1)
            .count();
    changeTogether = withOne > 1 && 2 * withOne > lives.length;
  }

  static List<Clue> among(List<Trail> trails, AddressChanges changes, long handover) {
    KeptAddresses kept = new KeptAddresses(trails, changes);
    // Over a shorter time than a handover may take, a change looks like two devices seldom heard.
    return trails.stream()
        .filter(trail -> trail.kind() != AddressKind.HIDDEN && trail.life() > handover)
        .flatMap(
            trail ->
                kept.doubt(trail).stream()
                    .map(
                        doubt ->
                            new Clue(
                                Clue.Kind.ADDRESS,
                                List.of(trail),
                                "the address",
                                0,
                                trail.address().replace(":", ""),
                                0,
                                doubt,
                                trail.ends)))
        .toList();
  }

  private Optional<String> doubt(Trail trail) {
    int others = changes.during(trail);
    int chained = identifiers.getOrDefault(trail, 0);
    if (changeTogether && chained > 1) {
      return Optional.of(
          "it outlives " + chained + " identifiers, where the others change both together");
    }
    if (changes.count() == 0 && chained > 1) {
      return Optional.of("it outlives " + chained + " identifiers, and no address changes");
    }
    return others > 0 && outlasts(trail, others)
        ? Optional.of(
            "it stays through " + EnglishText.count(others, "change") + " of other addresses")
        : Optional.empty();
  }

  private boolean outlasts(Trail trail, int others) {
    boolean unchanged = !changes.involves(trail);
    if (unchanged && trail.kind() != AddressKind.PRIVATE) {
      return true;
    }
    // Makes differ in how long they keep an address, so only a wide margin counts.
    return others > 1
        && ((unchanged && trail.life() > lives[lives.length - 1] * 1.5)
            || (trail.life() > LONGEST_USUAL_MICROS && trail.life() > 2 * lives[lives.length / 2]));
  }

  /**
   * Counts the payloads that each last for a while and then give way, or 0 if they take turns or
   * most are brief.
   */
  private static int identifiersOf(Trail trail) {
    List<SentValue> sent = trail.sent(DataField.PAYLOAD);
    Set<Bytes> earlier = new HashSet<>();
    int lasting = 0;
    int brief = 0;
    for (int from = 0, to = 1; from < sent.size(); from = to++) {
      SentValue first = sent.get(from);
      while (to < sent.size()
          && differing(first.value(), sent.get(to).value()) < NEW_IDENTIFIER_BYTES) {
        to++;
      }
      if (!earlier.add(first.value())) {
        return 0;
      }
      if (to - from > 1 || first.source().lasts() > 0) {
        lasting++;
      } else {
        brief++;
      }
    }
    return lasting > brief ? lasting : 0;
  }

  private static int differing(Bytes one, Bytes other) {
    int count = 0;
    for (int at = Math.min(one.length(), other.length()) - 1; at >= 0; at--) {
      count += one.get(at) == other.get(at) ? 0 : 1;
    }
    return count;
  }
}
