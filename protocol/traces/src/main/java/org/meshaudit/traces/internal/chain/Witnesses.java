package org.meshaudit.traces.internal.chain;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.meshaudit.protocol.Bytes;

/**
 * Addresses that were heard at the time of a run, and have other bytes in its place.
 *
 * @param values what they have there
 * @param ofMakes how many of them show that the crowd has several makes
 * @param tagged whether one of them keeps bytes of its own there too
 */
record Witnesses(int count, Set<Bytes> values, int ofMakes, boolean tagged) {
  /** From this share on, a device with bytes of its own may be the only one of a rare make. */
  private static final double MAKES_SHARE = 1.0 / 8;

  /** Takes each address with those of its specimens that can be compared, which may be none. */
  static Witnesses of(SharedRun run, Map<Trail, List<Specimen>> heard) {
    Specimen holder = run.first();
    // Where some share the holder's header, those that lack it are another app, and say nothing.
    Map<Trail, List<Specimen>> kin = new HashMap<>(heard);
    kin.values()
        .removeIf(
            theirs ->
                theirs.stream()
                    .noneMatch(one -> holder.differences(one.value, headerOf(run)) == 0));
    Map<Trail, List<Specimen>> asked = kin.isEmpty() || headerOf(run).isEmpty() ? heard : kin;
    BitSet own = run.own();
    return new Witnesses(
        asked.size(),
        asked.values().stream()
            .flatMap(List::stream)
            .filter(one -> one.value.length() >= own.length())
            .map(one -> one.value.slice(own.nextSetBit(0), own.length()))
            .collect(Collectors.toSet()),
        (int)
            asked.entrySet().stream()
                .filter(one -> isOfAMake(run, one.getKey(), one.getValue()))
                .count(),
        asked.values().stream()
            .flatMap(List::stream)
            .anyMatch(one -> one.explained.intersects(own) && !one.common.intersects(own)));
  }

  boolean showMakes() {
    return ofMakes > 0 && ofMakes >= MAKES_SHARE * count;
  }

  private static BitSet headerOf(SharedRun run) {
    BitSet header = (BitSet) run.first().common.clone();
    header.andNot(run.own());
    return header;
  }

  private static boolean isOfAMake(SharedRun run, Trail witness, List<Specimen> theirs) {
    Specimen holder = run.first();
    if (theirs.isEmpty()) {
      return payloadLength(witness) != payloadLength(holder.trail);
    }
    return theirs.stream()
        .allMatch(
            one ->
                one.differences(holder.value, one.common) > 0
                    || run.own().stream().allMatch(one::isPadding));
  }

  private static int payloadLength(Trail trail) {
    return trail.sent(DataField.PAYLOAD).stream()
        .findFirst()
        .map(one -> one.value().length())
        .orElse(0);
  }
}
