package org.meshaudit.traces.internal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.air.AddressKind;
import org.meshaudit.traces.internal.stats.TailProbability;

/**
 * Finds bytes of our messages that keep one value across a change of address. They should be
 * uniform, so even one byte counts, under an exact binomial test.
 */
final class CiphertextConstants {
  /** In a crowd every single value is somebody else's too, and three in a row are not. */
  private static final List<Integer> WIDTHS = List.of(1, 3);

  /** The last byte of the ephemeral key has 128 values, which bounds all the others too. */
  private static final int VALUES = 128;

  /** The commonest value at each offset of one address, and how often it came; 0 if seldom. */
  private static final class Habits {
    final Trail trail;
    final Bytes values;
    final int[] hits = new int[DataField.MAX_BYTES];
    final int messages;

    Habits(Trail trail) {
      List<SentValue> sent = trail.sent(DataField.MESSAGE);
      byte[] commonest = new byte[DataField.MAX_BYTES];
      int[] counts = new int[256];
      for (int at = DataField.MESSAGE.firstOffset(); at < hits.length; at++) {
        Arrays.fill(counts, 0);
        for (SentValue one : sent) {
          int count = at < one.value().length() ? ++counts[one.value().get(at)] : 0;
          // Some messages are relayed for others, and a tag may be in every second one.
          if (count > hits[at]
              && (count > 2 ? 3 * count >= sent.size() : count == 2 && sent.size() < 4)) {
            hits[at] = count;
            commonest[at] = (byte) one.value().get(at);
          }
        }
      }
      this.trail = trail;
      values = Bytes.of(commonest);
      messages = sent.size();
    }

    boolean covers(int from, int to) {
      for (int at = from; at < to; at++) {
        if (at >= hits.length || hits[at] == 0) {
          return false;
        }
      }
      return true;
    }
  }

  private record Pair(Habits old, Habits fresh) {
    double chance(int at) {
      return VALUES
          * TailProbability.atLeast(
              old.hits[at] + fresh.hits[at], old.messages + fresh.messages, 1.0 / VALUES);
    }
  }

  private CiphertextConstants() {}

  /** Returns how many bytes of how many pairs of addresses could agree. */
  static double comparisons(int addresses) {
    return DataField.MAX_BYTES * Math.max(1, addresses * (addresses - 1.0) / 2);
  }

  /** Takes the trails in time order. */
  static List<Clue> among(List<Trail> trails, double alpha) {
    List<Habits> all = trails.stream().map(Habits::new).toList();
    double comparisons = comparisons(trails.size());
    Map<Pair, BitSet> links = new LinkedHashMap<>();
    for (int width : WIDTHS) {
      for (int offset = 0; offset < DataField.MAX_BYTES; offset++) {
        int from = offset;
        int to = offset + width;
        Map<Bytes, List<Habits>> byValue =
            all.stream()
                .filter(habits -> habits.covers(from, to))
                .collect(
                    Collectors.groupingBy(
                        habits -> habits.values.slice(from, to),
                        LinkedHashMap::new,
                        Collectors.toList()));
        byValue.values().stream()
            .flatMap(holders -> successive(holders).stream())
            .filter(
                pair ->
                    IntStream.range(from, to)
                        .allMatch(at -> pair.chance(at) * comparisons <= alpha))
            .forEach(pair -> links.computeIfAbsent(pair, unused -> new BitSet()).set(from, to));
      }
    }
    return links.entrySet().stream()
        .map(link -> clue(link.getKey(), link.getValue(), trails.size()))
        .toList();
  }

  /** A value that another device sends at the same time belongs to the app, and names nobody. */
  private static List<Pair> successive(List<Habits> holders) {
    List<Pair> pairs = new ArrayList<>();
    Habits previous = null;
    Trail endsLast = holders.get(0).trail;
    for (int i = 0; i < holders.size(); i++) {
      Habits one = holders.get(i);
      Trail trail = one.trail;
      boolean shared =
          trail.isBeside(endsLast)
              || (i + 1 < holders.size() && trail.isBeside(holders.get(i + 1).trail));
      endsLast = trail.end() > endsLast.end() ? trail : endsLast;
      if (!shared && trail.kind() != AddressKind.HIDDEN) {
        if (previous != null) {
          pairs.add(new Pair(previous, one));
        }
        previous = one;
      }
    }
    return pairs;
  }

  /** The constant is surely no accident, but another device may have the same one. */
  private static Clue clue(Pair pair, BitSet offsets, int addresses) {
    Trail old = pair.old().trail;
    Trail fresh = pair.fresh().trail;
    List<SentValue> before = old.sent(DataField.MESSAGE);
    return new Clue(
        Clue.Kind.IDENTIFIER,
        List.of(old, fresh),
        DataField.MESSAGE.label(),
        offsets.nextSetBit(0),
        Clue.hex(pair.old().values, offsets),
        Math.min(1, addresses * Math.pow(256, -offsets.cardinality())),
        "",
        List.of(
            before.get(before.size() - 1).stamp(), fresh.sent(DataField.MESSAGE).get(0).stamp()));
  }
}
