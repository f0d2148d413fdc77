package org.meshaudit.traces.internal.check;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meshaudit.protocol.Bytes;

/** The distinct payloads of one address of another app, in the order of their first use. */
final class PayloadHistory {
  /**
   * One payload.
   *
   * @param from its first place among the address's advertisements
   * @param to its last
   */
  record Use(HeardAdvertisement first, HeardAdvertisement last, int from, int to, int count) {
    Bytes payload() {
      return first.payload();
    }
  }

  /** A device may take turns with a few kinds of payload. */
  static final int AT_EACH_END = 4;

  final List<Use> uses;
  final List<Use> earliest;
  final List<Use> latest;

  PayloadHistory(List<HeardAdvertisement> messages) {
    Map<Bytes, Use> byPayload = new LinkedHashMap<>();
    for (int i = 0; i < messages.size(); i++) {
      HeardAdvertisement one = messages.get(i);
      byPayload.merge(
          one.payload(),
          new Use(one, one, i, i, 1),
          (old, again) -> new Use(old.first, again.last, old.from, again.to, old.count + 1));
    }
    uses = List.copyOf(byPayload.values());
    earliest = uses.stream().limit(AT_EACH_END).toList();
    latest =
        uses.stream()
            .sorted(Comparator.comparingInt(Use::to).reversed())
            .limit(AT_EACH_END)
            .toList();
  }
}
