package org.meshaudit.protocol.internal.relay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The messages that a relay has yet to vouch for: its own, and those that a neighbour vouched for.
 *
 * <p>One phone can send more new messages than another can pass on, and nothing tells them from
 * honest ones. But a listing vouches for three at most, so a flood that vouches for itself is a
 * quarter slower, and can be carried. Vouches ride in listings that are sent anyway.
 */
final class Vouches {
  /** In case a frame is lost. */
  private static final int TIMES = 3;

  static final int MAX_WAITING = 32;

  private static final class Waiting {
    final Stored message;
    int times;

    Waiting(Stored message) {
      this.message = message;
    }
  }

  /** Newest first. */
  private final Deque<Waiting> waiting = new ArrayDeque<>();

  /** Takes a message once, however many vouch for it. */
  void add(Stored message) {
    if (message.isVouchedFor()) {
      return;
    }
    message.vouchedFor();
    waiting.addFirst(new Waiting(message));
    if (waiting.size() > MAX_WAITING) {
      waiting.removeLast();
    }
  }

  /** Returns whether a listing would be filled with messages that it has never vouched for. */
  boolean isBehind() {
    return waiting.stream().filter(each -> each.times == 0).count() >= Listing.MOST_VOUCHES;
  }

  void clear() {
    waiting.clear();
  }

  /** Returns those for the next listing: the least often vouched for, and of equals the newest. */
  List<Stored> take(int room) {
    waiting.removeIf(each -> each.times == TIMES || !each.message.isHeld());
    List<Waiting> chosen = new ArrayList<>();
    for (int times = 0; times < TIMES; times++) {
      for (Waiting each : waiting) {
        if (each.times == times && chosen.size() < Math.min(room, Listing.MOST_VOUCHES)) {
          chosen.add(each);
        }
      }
    }
    List<Stored> messages = new ArrayList<>();
    for (Waiting each : chosen) {
      each.times++;
      messages.add(each.message);
    }
    return messages;
  }
}
