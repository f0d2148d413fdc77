package org.meshaudit.protocol.internal.relay;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.meshaudit.protocol.Bytes;

/**
 * The paper's {@code DS}. A message is held for {@code time_to_keep}, and its id is remembered for
 * four times that: a neighbour that got it later still offers it, and must not hand it back.
 */
public final class MessageStore {
  /** Past this many messages the oldest are dropped early. */
  public static final int MAX_HELD = 65_536;

  static final int REMEMBERED_KEEPS = 4;
  static final int MAX_REMEMBERED = REMEMBERED_KEEPS * MAX_HELD;

  private final long keepMs;
  private final Map<Integer, List<Stored>> byPrefix = new HashMap<>();
  private final Deque<Stored> held = new ArrayDeque<>();
  private final Deque<Stored> remembered = new ArrayDeque<>();

  MessageStore(Duration keep) {
    keepMs = keep.toMillis();
  }

  /** Stores the ciphertext, or returns nothing if it is held or remembered. */
  Optional<Stored> add(long nowMs, Bytes ciphertext) {
    Stored message = new Stored(ciphertext, nowMs);
    List<Stored> alike = byPrefix.computeIfAbsent(message.prefix(), prefix -> new ArrayList<>(1));
    for (Stored other : alike) {
      if (other.id().equals(message.id())) {
        return Optional.empty();
      }
    }
    alike.add(message);
    held.add(message);
    remembered.add(message);
    expire(nowMs);
    return Optional.of(message);
  }

  void expire(long nowMs) {
    while (isOver(held, MAX_HELD, nowMs - keepMs)) {
      held.remove().drop();
    }
    while (isOver(remembered, MAX_REMEMBERED, nowMs - REMEMBERED_KEEPS * keepMs)) {
      Stored oldest = remembered.remove();
      List<Stored> alike = withPrefix(oldest.prefix());
      alike.remove(oldest);
      if (alike.isEmpty()) {
        byPrefix.remove(oldest.prefix());
      }
    }
  }

  /** Returns the held and the remembered messages whose id starts with {@code prefix}. */
  List<Stored> withPrefix(int prefix) {
    return byPrefix.getOrDefault(prefix, List.of());
  }

  /** Returns the held or remembered message that a listing with this namer calls {@code entry}. */
  Optional<Stored> named(Entry entry, Function<Stored, Entry> namer) {
    for (Stored message : withPrefix(entry.prefix())) {
      if (namer.apply(message).equals(entry)) {
        return Optional.of(message);
      }
    }
    return Optional.empty();
  }

  /** Returns a view of the held messages, oldest first. */
  Collection<Stored> held() {
    return Collections.unmodifiableCollection(held);
  }

  int remembered() {
    return remembered.size();
  }

  private static boolean isOver(Deque<Stored> messages, int bound, long cutoffMs) {
    return messages.size() > bound
        || (!messages.isEmpty() && messages.element().arrivedMs() <= cutoffMs);
  }
}
