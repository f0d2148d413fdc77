package org.meshaudit.traces.internal.chain;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meshaudit.protocol.Bytes;

/** One of the values that an address sent in a field, near the start or the end of its life. */
final class Specimen {
  /** A device may take turns with a few kinds of payload. */
  private static final int AT_EACH_END = 4;

  final Trail trail;
  final SentValue first;
  final Bytes value;

  /** The bytes that a run explains, and those among them that several devices send. */
  final BitSet explained = new BitSet(0);

  final BitSet common = new BitSet(0);

  private Specimen(Trail trail, SentValue first) {
    this.trail = trail;
    this.first = first;
    value =
        first.value().length() > DataField.MAX_BYTES
            ? first.value().slice(0, DataField.MAX_BYTES)
            : first.value();
  }

  static List<Specimen> of(Trail trail, DataField field) {
    List<SentValue> sent = trail.sent(field);
    Map<Bytes, SentValue> chosen = new LinkedHashMap<>();
    for (int i = 0; i < sent.size() && chosen.size() < AT_EACH_END; i++) {
      chosen.putIfAbsent(sent.get(i).value(), sent.get(i));
    }
    Set<Bytes> latest = new HashSet<>();
    for (int i = sent.size() - 1; i >= 0 && latest.size() < AT_EACH_END; i--) {
      latest.add(sent.get(i).value());
      chosen.putIfAbsent(sent.get(i).value(), sent.get(i));
    }
    return chosen.values().stream().map(one -> new Specimen(trail, one)).toList();
  }

  BitSet everyOffset() {
    BitSet offsets = new BitSet();
    offsets.set(0, value.length());
    return offsets;
  }

  /**
   * Returns the bytes that its address keeps in all values of this length, if those are 3 or more.
   */
  BitSet steadyIn(DataField field) {
    List<SentValue> alike =
        trail.distinct(field).stream()
            .filter(one -> one.value().length() == first.value().length())
            .toList();
    BitSet steady = alike.size() < 3 ? new BitSet() : everyOffset();
    for (SentValue one : alike) {
      for (int at = steady.nextSetBit(0); at >= 0; at = steady.nextSetBit(at + 1)) {
        steady.set(at, one.value().get(at) == value.get(at));
      }
    }
    return steady;
  }

  boolean isPadding(int at) {
    return holds(value, at, 0) && (holds(value, at - 1, 0) || holds(value, at + 1, 0));
  }

  /** Returns at how many of the offsets another value differs from this one. */
  int differences(Bytes other, BitSet offsets) {
    int count = 0;
    for (int at = offsets.nextSetBit(0); at >= 0; at = offsets.nextSetBit(at + 1)) {
      count += holds(other, at, value.get(at)) ? 0 : 1;
    }
    return count;
  }

  static boolean holds(Bytes bytes, int at, int value) {
    return at >= 0 && at < bytes.length() && bytes.get(at) == value;
  }
}
