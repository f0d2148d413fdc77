package org.meshaudit.traces.internal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.meshaudit.protocol.Bytes;

/**
 * Specimens of several addresses, and offsets at which they all have the same bytes.
 *
 * @param specimens in the time order of their addresses
 */
record Agreement(List<Specimen> specimens, BitSet offsets) {
  /** Another app's bytes are not random, so one or two may agree between any two devices. */
  static final int SHORTEST = 3;

  /** Returns the longest run of bytes around each window on which two addresses or more agree. */
  static List<Agreement> runs(List<Specimen> all) {
    List<Agreement> found = new ArrayList<>();
    List<Specimen> reaching = all;
    // By its first specimen, the group at the offset before. The same group gives the same run.
    Map<Specimen, List<Specimen>> before = Map.of();
    for (int offset = 0; reaching.size() > 1; offset++) {
      int at = offset;
      reaching = reaching.stream().filter(one -> at + SHORTEST <= one.value.length()).toList();
      Map<Specimen, List<Specimen>> groups = new HashMap<>();
      for (List<Specimen> group : sameWindow(reaching, at)) {
        groups.put(group.get(0), group);
        if (!group.equals(before.get(group.get(0)))) {
          found.add(around(group, at));
        }
      }
      before = groups;
    }
    return found;
  }

  /**
   * Returns the groups that have the same bytes at the same offsets, each specimen naming its own.
   */
  static List<Agreement> at(List<Specimen> all, Function<Specimen, BitSet> offsetsOf) {
    record Key(BitSet offsets, String bytes) {}
    Map<Key, List<Specimen>> groups = new LinkedHashMap<>();
    for (Specimen one : all) {
      BitSet offsets = offsetsOf.apply(one);
      if (!offsets.isEmpty()) {
        groups
            .computeIfAbsent(
                new Key(offsets, Clue.hex(one.value, offsets)), unused -> new ArrayList<>())
            .add(one);
      }
    }
    return groups.entrySet().stream()
        .filter(group -> spansAddresses(group.getValue()))
        .map(group -> new Agreement(group.getValue(), group.getKey().offsets()))
        .toList();
  }

  Specimen first() {
    return specimens.get(0);
  }

  List<Trail> trails() {
    return specimens.stream().map(one -> one.trail).distinct().toList();
  }

  /** Returns how many bytes need not be said again once this is known. */
  long weight() {
    return (trails().size() - 1L) * offsets.cardinality();
  }

  /** Sorting numbers groups millions of windows several times as fast as hashing them. */
  private static List<List<Specimen>> sameWindow(List<Specimen> all, int at) {
    long[] keys = new long[all.size()];
    for (int i = 0; i < keys.length; i++) {
      Bytes value = all.get(i).value;
      keys[i] =
          (long) (value.get(at) << 16 | value.get(at + 1) << 8 | value.get(at + 2)) << Integer.SIZE
              | i;
    }
    Arrays.sort(keys);
    List<List<Specimen>> groups = new ArrayList<>();
    for (int from = 0, to = 1; from < keys.length; from = to++) {
      long window = keys[from] >> Integer.SIZE;
      while (to < keys.length && keys[to] >> Integer.SIZE == window) {
        to++;
      }
      if (to - from > 1 && window != 0) {
        groups.add(Arrays.stream(keys, from, to).mapToObj(key -> all.get((int) key)).toList());
      }
    }
    groups.removeIf(group -> !spansAddresses(group));
    return groups;
  }

  private static boolean spansAddresses(List<Specimen> group) {
    return !group.get(0).trail.equals(group.get(group.size() - 1).trail);
  }

  private static Agreement around(List<Specimen> group, int window) {
    Bytes value = group.get(0).value;
    IntPredicate agreed =
        at ->
            at >= 0
                && at < value.length()
                && group.stream().allMatch(one -> Specimen.holds(one.value, at, value.get(at)));
    BitSet offsets = new BitSet();
    offsets.set(window, window + SHORTEST);
    for (int at = window - 1; agreed.test(at); at--) {
      offsets.set(at);
    }
    for (int at = window + SHORTEST; agreed.test(at); at++) {
      offsets.set(at);
    }
    return new Agreement(group, offsets);
  }
}
