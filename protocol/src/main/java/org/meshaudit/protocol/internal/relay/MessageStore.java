package org.meshaudit.protocol.internal.relay;

import static org.meshaudit.protocol.internal.relay.PrefixIndex.NONE;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The paper's {@code DS}. A message is held for {@code time_to_keep}, and its id is remembered for
 * four times that: a neighbour that got it later still offers it, and must not hand it back.
 */
public final class MessageStore {
  /** Past this many messages the oldest are dropped early. */
  public static final int MAX_HELD = 65_536;

  public static final int REMEMBERED_KEEPS = 4;
  static final int MAX_REMEMBERED = REMEMBERED_KEEPS * MAX_HELD;

  private final long keepMs;
  private final PrefixIndex<Stored> known;

  /** In a crowd these are few, and most requests are for other holders. */
  private final PrefixIndex<Stored> listed;

  private final List<Stored> held = new ArrayList<>();
  private final Deque<Stored> remembered = new ArrayDeque<>();

  /** Those before it in {@link #held} have been dropped. They are cut off in batches. */
  private int firstHeld;

  MessageStore(Duration keep, long hashKey) {
    keepMs = keep.toMillis();
    known = new PrefixIndex<>(hashKey);
    listed = new PrefixIndex<>(hashKey);
  }

  /** Returns the held or remembered message with this id. */
  @Nullable Stored find(MessageFrame frame) {
    for (int place = known.first(frame.prefix()); place != NONE; place = known.after(place)) {
      if (known.at(place).id().equals(frame.id())) {
        return known.at(place);
      }
    }
    return null;
  }

  /** Returns the held or remembered message that the listing names at {@code index}. */
  @Nullable Stored named(Listing listing, int index) {
    int prefix = listing.entries().get(index).prefix();
    for (int place = known.first(prefix); place != NONE; place = known.after(place)) {
      if (listing.names(index, known.at(place).id())) {
        return known.at(place);
      }
    }
    return null;
  }

  /** Returns the held message that one of our own listings called {@code entry}. */
  @Nullable Stored listedAs(Entry entry) {
    for (int place = listed.first(entry.prefix()); place != NONE; place = listed.after(place)) {
      if (listed.at(place).wasListedAs(entry)) {
        return listed.at(place);
      }
    }
    return null;
  }

  /** Returns the entry of a held message in one of our listings, which requests may then quote. */
  Entry list(Stored message, int salt) {
    if (!message.wasListed()) {
      listed.add(message.prefix(), message);
    }
    return message.list(salt);
  }

  /** Stores a message that {@link #find} does not know. */
  Stored add(long nowMs, MessageFrame frame) {
    Stored message = new Stored(frame, nowMs);
    known.add(message.prefix(), message);
    held.add(message);
    remembered.add(message);
    if (size() > MAX_HELD) {
      dropOldest();
    }
    if (remembered.size() > MAX_REMEMBERED) {
      forgetOldest();
    }
    return message;
  }

  void expire(long nowMs) {
    while (size() > 0 && held.get(firstHeld).arrivedMs() <= nowMs - keepMs) {
      dropOldest();
    }
    while (!remembered.isEmpty()
        && remembered.element().arrivedMs() <= nowMs - REMEMBERED_KEEPS * keepMs) {
      forgetOldest();
    }
  }

  /** Returns the held messages, oldest first, as a view that lasts until the next change. */
  List<Stored> held() {
    return Collections.unmodifiableList(held.subList(firstHeld, held.size()));
  }

  int size() {
    return held.size() - firstHeld;
  }

  int remembered() {
    return remembered.size();
  }

  private void dropOldest() {
    Stored message = held.get(firstHeld++);
    message.drop();
    if (message.wasListed()) {
      listed.remove(message.prefix(), message);
    }
    if (firstHeld > held.size() / 4) {
      held.subList(0, firstHeld).clear();
      firstHeld = 0;
    }
  }

  private void forgetOldest() {
    Stored message = remembered.remove();
    known.remove(message.prefix(), message);
  }
}
