package org.meshaudit.traces.internal.check;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.traces.internal.air.EnglishText;
import org.meshaudit.traces.internal.check.PayloadHistory.Use;

/**
 * Bytes that two addresses of another app both send. The format is unknown, so they may be an
 * identifier or only a header.
 */
final class SharedBytes {
  /** Another app's bytes are not random, so a few may agree between any two devices. */
  private static final int SHORTEST_ID = 4;

  /** This many are more than a type, a version and some flags. */
  private static final int LONG_ID = 8;

  /** And this many are more than a header that differs between devices. */
  private static final int LONGER_THAN_HEADERS = 12;

  private static final int SHOWN_BYTES = 32;

  /** What the capture shows the bytes to be. */
  enum Kind {
    /** Too few, or sent by another device at the same time. */
    COMMON,
    UNCLEAR,
    FIXED_ID,
    /** An identifier that the device replaces, but not when it replaces its address. */
    ROLLING_ID
  }

  final Use before;
  final Use after;

  /** By offset. */
  private final Map<Integer, Integer> values = new TreeMap<>();

  private final int compared;
  private List<Integer> own = List.of();

  /**
   * Takes the bytes that two payloads share among {@code offsets}, but for runs of padding. {@code
   * compared} is the number of places where they could have agreed.
   */
  SharedBytes(Use before, Use after, Collection<Integer> offsets, int compared) {
    this.before = before;
    this.after = after;
    this.compared = compared;
    Bytes payload = before.payload();
    for (int at : offsets) {
      if (at < payload.length() && holds(after.payload(), at, payload.get(at))) {
        boolean padding =
            payload.get(at) == 0 && (holds(payload, at - 1, 0) || holds(payload, at + 1, 0));
        if (!padding) {
          values.put(at, payload.get(at));
        }
      }
    }
  }

  /**
   * Weighs the bytes.
   *
   * @param bystanders the other addresses that were heard at the time of either
   * @param alpha the most that random bytes may agree so well
   */
  Kind judge(
      PayloadHistory old,
      PayloadHistory fresh,
      Supplier<List<PayloadHistory>> bystanders,
      double alpha) {
    own = List.copyOf(values.keySet());
    if (own.size() < SHORTEST_ID) {
      return Kind.COMMON;
    }
    List<Integer> shared = own;
    boolean anyWitness = false;
    Set<List<Integer>> sameFormat = new HashSet<>();
    boolean sameStart = false;
    for (PayloadHistory bystander : bystanders.get()) {
      for (Use use : bystander.uses) {
        Bytes theirs = use.payload();
        List<Integer> unlike = unlike(theirs, shared);
        own = unlike.size() < own.size() ? unlike : own;
        if (own.size() < SHORTEST_ID) {
          return Kind.COMMON;
        }
        anyWitness = true;
        if (theirs.length() == before.payload().length()) {
          sameFormat.add(shared.stream().map(theirs::get).toList());
          sameStart |= theirs.get(0) == before.payload().get(0);
        }
      }
    }
    if (TailProbability.atLeast(own.size(), compared, 1.0 / 256) > alpha) {
      return Kind.COMMON;
    }
    if (replaced(old, true) || replaced(fresh, false)) {
      return Kind.ROLLING_ID;
    }
    boolean whole = before.payload().equals(after.payload());
    if (own.size() >= (whole ? LONG_ID : LONGER_THAN_HEADERS)) {
      return anyWitness ? Kind.FIXED_ID : Kind.UNCLEAR;
    }
    // Bytes at the very start tell formats apart, unless every device has its own.
    boolean header = !whole && own.get(0) == 0 && !sameStart && sameFormat.size() < 3;
    boolean repeated = timesSent(old) > 1 && timesSent(fresh) > 1;
    return !sameFormat.isEmpty() && repeated && !header ? Kind.FIXED_ID : Kind.UNCLEAR;
  }

  /** Says what was sent, after {@link #judge}. */
  String describe(Kind kind) {
    if (kind != Kind.ROLLING_ID) {
      return "the same %s, the first at offset %d"
          .formatted(EnglishText.count(own.size(), "constant byte"), own.get(0));
    }
    Bytes payload = before.payload();
    int from = payload.equals(after.payload()) ? 0 : own.get(0);
    int to = payload.equals(after.payload()) ? payload.length() : own.get(own.size() - 1) + 1;
    return payload.slice(from, Math.min(to, from + SHOWN_BYTES)).hex()
        + (to > from + SHOWN_BYTES ? "..." : "")
        + ", an identifier that outlives its address";
  }

  /**
   * Returns whether the address had other bytes in this place before these, or after them, and
   * never went back and forth.
   */
  private boolean replaced(PayloadHistory history, boolean earlier) {
    List<Use> with = history.uses.stream().filter(this::isIn).toList();
    int from = with.stream().mapToInt(Use::from).min().orElseThrow();
    int to = with.stream().mapToInt(Use::to).max().orElseThrow();
    List<Use> without =
        history.uses.stream()
            .filter(use -> use.payload().length() == before.payload().length())
            .filter(use -> unlike(use.payload(), own).size() >= LONG_ID)
            .toList();
    return !without.isEmpty()
        && without.stream().allMatch(use -> earlier ? use.to() < from : use.from() > to);
  }

  private int timesSent(PayloadHistory history) {
    return history.uses.stream().filter(this::isIn).mapToInt(Use::count).sum();
  }

  private boolean isIn(Use use) {
    return unlike(use.payload(), own).isEmpty();
  }

  private List<Integer> unlike(Bytes payload, List<Integer> offsets) {
    return offsets.stream().filter(at -> !holds(payload, at, values.getOrDefault(at, -1))).toList();
  }

  private static boolean holds(Bytes payload, int at, int value) {
    return at >= 0 && at < payload.length() && payload.get(at) == value;
  }
}
