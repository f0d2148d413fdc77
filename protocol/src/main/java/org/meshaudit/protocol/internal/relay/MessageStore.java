package org.meshaudit.protocol.internal.relay;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.meshaudit.protocol.Bytes;

/**
 * The paper's {@code DS}. A message is held for {@code time_to_keep}, and its id is remembered for
 * four times that: a neighbour that got it later still offers it, and must not hand it back.
 */
final class MessageStore {
  /** Past these bounds the oldest go first. */
  static final int MAX_HELD = 65_536;

  static final int REMEMBERED_KEEPS = 4;
  static final int MAX_REMEMBERED = REMEMBERED_KEEPS * MAX_HELD;

  private record Arrival(MessageId id, long atMs) {}

  private final long keepMs;
  private final Map<MessageId, Bytes> ciphertexts = new HashMap<>();
  private final NavigableMap<Bytes, MessageId> ids = new TreeMap<>();
  private final Deque<Arrival> held = new ArrayDeque<>();
  private final Deque<Arrival> remembered = new ArrayDeque<>();

  MessageStore(Duration keep) {
    keepMs = keep.toMillis();
  }

  /** Returns whether the ciphertext is new. */
  boolean add(long nowMs, Bytes ciphertext) {
    MessageId id = MessageId.of(ciphertext);
    if (ids.putIfAbsent(id.hash(), id) != null) {
      return false;
    }
    ciphertexts.put(id, ciphertext);
    Arrival arrival = new Arrival(id, nowMs);
    held.add(arrival);
    remembered.add(arrival);
    expire(nowMs);
    return true;
  }

  void expire(long nowMs) {
    while (isOver(held, MAX_HELD, nowMs - keepMs)) {
      ciphertexts.remove(held.remove().id());
    }
    while (isOver(remembered, MAX_REMEMBERED, nowMs - REMEMBERED_KEEPS * keepMs)) {
      ids.remove(remembered.remove().id().hash());
    }
  }

  Optional<Bytes> ciphertext(MessageId id) {
    return Optional.ofNullable(ciphertexts.get(id));
  }

  /** Returns the ids of the messages that are held, in ascending order. */
  List<MessageId> heldIds() {
    return ids.values().stream().filter(ciphertexts::containsKey).toList();
  }

  /** Returns the held and the expired ids whose prefix is from {@code first} to {@code last}. */
  List<MessageId> knownIds(int first, int last) {
    List<MessageId> known = new ArrayList<>();
    for (MessageId id : ids.tailMap(Bytes.of((byte) (first >> 8), (byte) first), true).values()) {
      if (id.prefix() > last) {
        break;
      }
      known.add(id);
    }
    return known;
  }

  int held() {
    return held.size();
  }

  private static boolean isOver(Deque<Arrival> arrivals, int bound, long cutoffMs) {
    return arrivals.size() > bound
        || (!arrivals.isEmpty() && arrivals.element().atMs() <= cutoffMs);
  }
}
