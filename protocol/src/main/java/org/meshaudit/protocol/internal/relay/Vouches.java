package org.meshaudit.protocol.internal.relay;

import java.util.ArrayList;
import java.util.Comparator;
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
    final boolean own;
    int times;

    Waiting(Stored message, boolean own) {
      this.message = message;
      this.own = own;
    }
  }

  private static final Comparator<Waiting> URGENCY =
      Comparator.comparingInt(each -> each.own ? -1 : each.times);

  /** The most urgent first, and of equals the newest. */
  private final List<Waiting> waiting = new ArrayList<>();

  /** Takes a message once, however many vouch for it. */
  void add(Stored message) {
    add(message, false);
  }

  /** Nobody else can begin to vouch for this one, so no other displaces it. */
  void addOwn(Stored message) {
    add(message, true);
  }

  /** Returns whether a listing would be filled with messages that it has never vouched for. */
  boolean isBehind() {
    return waiting.stream().filter(each -> each.times == 0).count() >= Listing.MOST_VOUCHES;
  }

  void clear() {
    waiting.clear();
  }

  /** Returns those for the next listing. */
  List<Stored> take(int room) {
    waiting.removeIf(each -> each.times == TIMES || !each.message.isHeld());
    List<Stored> messages = new ArrayList<>();
    for (Waiting each : waiting) {
      if (messages.size() < Math.min(room, Listing.MOST_VOUCHES)) {
        each.times++;
        messages.add(each.message);
      }
    }
    waiting.sort(URGENCY);
    return messages;
  }

  private void add(Stored message, boolean own) {
    if (message.isVouchedFor()) {
      return;
    }
    message.vouchedFor();
    waiting.add(0, new Waiting(message, own));
    waiting.sort(URGENCY);
    if (waiting.size() > MAX_WAITING) {
      waiting.remove(MAX_WAITING);
    }
  }
}
