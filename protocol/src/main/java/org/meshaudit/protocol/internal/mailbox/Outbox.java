package org.meshaudit.protocol.internal.mailbox;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.RefusedException;
import org.meshaudit.protocol.RefusedException.Reason;

/** The frames that wait for a turn, first in, first out. */
final class Outbox {
  /**
   * One frame's worth.
   *
   * @param from who signs it: this device, or a group
   * @param about the friend or group whose removal drops it, beside {@code to}
   */
  record Item(Identity from, PublicKey to, PublicKey about, int kind, Bytes content) {
    @Override
    public String toString() {
      return "Item[" + content.length() + " bytes]";
    }
  }

  private final int contentBytes;
  private final Deque<Item> items = new ArrayDeque<>();
  private long turns;

  Outbox(int contentBytes) {
    this.contentBytes = contentBytes;
  }

  Item text(Identity from, PublicKey to, int kind, Bytes text) {
    if (text.length() > contentBytes) {
      throw new RefusedException(
          Reason.TEXT_TOO_LONG,
          "the text has " + text.length() + " bytes, and this link carries " + contentBytes);
    }
    return new Item(from, to, to, kind, text);
  }

  List<Item> notice(Identity from, PublicKey to, PublicKey about, int kind, Bytes notice) {
    return Piece.split(notice, contentBytes).stream()
        .map(content -> new Item(from, to, about, kind, content))
        .toList();
  }

  boolean fits(List<Item> more) {
    return items.size() + more.size() <= Mailbox.OUTBOX_CAPACITY;
  }

  /** Takes all or none. */
  void add(List<Item> more) {
    if (!fits(more)) {
      throw new RefusedException(
          Reason.OUTBOX_FULL,
          items.size()
              + " of at most "
              + Mailbox.OUTBOX_CAPACITY
              + " frames are waiting, and this needs "
              + more.size()
              + "; try again after some turns");
    }
    items.addAll(more);
  }

  /** Uses up a turn. */
  Optional<Item> next() {
    turns++;
    return Optional.ofNullable(items.poll());
  }

  /** Returns the number of the turn in which an item that is added now will leave. */
  long nextFreeTurn() {
    return turns + items.size();
  }

  int size() {
    return items.size();
  }

  void drop(PublicKey key) {
    items.removeIf(item -> item.to().equals(key) || item.about().equals(key));
  }

  void clear() {
    items.clear();
    turns = 0;
  }
}
