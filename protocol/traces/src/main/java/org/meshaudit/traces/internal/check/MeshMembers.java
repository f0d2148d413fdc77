package org.meshaudit.traces.internal.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.traces.internal.air.Trait;

/** Tells the addresses that send this protocol's frames from others that use the same UUID. */
final class MeshMembers {
  /** A header, an ephemeral key and a tag. */
  private static final int SHORTEST_MESSAGE = Frame.HEADER_BYTES + 32 + 16;

  /** A request is whole entries, and a digest is a role, a salt and whole entries (relay.md). */
  private static final int ENTRY_BYTES = 6;

  private static final int DIGEST_HEAD_BYTES = 5;

  private MeshMembers() {}

  /**
   * An address is a candidate if a third of its distinct payloads have a frame's length or header,
   * so that a rule can fail the rest. One random payload in 85 starts with a header, so that alone
   * counts only beside an address that is surely ours.
   */
  static Set<String> among(List<HeardAdvertisement> selected) {
    Set<String> members = new HashSet<>();
    Map<String, List<HeardAdvertisement>> unsure = new HashMap<>();
    Set<Integer> foreignLengths = new HashSet<>();
    JudgedTraffic.group(selected, HeardAdvertisement::senderName)
        .forEach(
            (sender, sent) -> {
              List<HeardAdvertisement> distinct = JudgedTraffic.firstOfEachPayload(sent);
              long alike = count(distinct, one -> hasFrameLength(one) || hasHeader(one));
              if (alike == 0 || 3 * alike < distinct.size()) {
                distinct.forEach(one -> foreignLengths.add(one.payload().length()));
              } else if (isSure(distinct)) {
                members.add(sender);
              } else {
                unsure.put(sender, distinct);
              }
            });
    // A short or damaged capture may hold no message at all.
    if (members.isEmpty() && !selected.stream().allMatch(MeshMembers::isWellFormedControl)) {
      return members;
    }
    unsure.forEach(
        (sender, distinct) -> {
          if (distinct.stream()
              .anyMatch(
                  one ->
                      hasHeader(one)
                          && (mayBeMessage(one) || !one.claims(Frame.Kind.MESSAGE))
                          && !foreignLengths.contains(one.payload().length()))) {
            members.add(sender);
          }
        });
    return members;
  }

  private static boolean isSure(List<HeardAdvertisement> distinct) {
    boolean speaksSeveralKinds =
        distinct.size() >= 3
            && distinct.stream().allMatch(MeshMembers::hasHeader)
            && distinct.stream().map(one -> one.payload().get(0)).distinct().count() > 1;
    return speaksSeveralKinds
        || count(distinct, MeshMembers::hasFrameLength) > 0
        || count(distinct, MeshMembers::mayBeMessage) > 1;
  }

  private static boolean hasFrameLength(HeardAdvertisement one) {
    return one.payload().length() == Link.BLE.frameBytes()
        || one.payload().length() == Link.BLE_COMPACT.frameBytes();
  }

  private static boolean hasHeader(HeardAdvertisement one) {
    return one.hasKnownHeader() && !one.traits().contains(Trait.LEGACY);
  }

  private static boolean mayBeMessage(HeardAdvertisement one) {
    return hasHeader(one)
        && one.claims(Frame.Kind.MESSAGE)
        && one.payload().length() >= SHORTEST_MESSAGE;
  }

  private static boolean isWellFormedControl(HeardAdvertisement one) {
    int head = Frame.HEADER_BYTES + (one.claims(Frame.Kind.DIGEST) ? DIGEST_HEAD_BYTES : 0);
    return hasHeader(one)
        && !one.claims(Frame.Kind.MESSAGE)
        && (one.payload().length() - head) % ENTRY_BYTES == 0;
  }

  private static long count(List<HeardAdvertisement> all, Predicate<HeardAdvertisement> test) {
    return all.stream().filter(test).count();
  }
}
