package org.meshaudit.protocol.internal.mailbox;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.RefusedException;
import org.meshaudit.protocol.RefusedException.Reason;

/** What waits for a turn, first in, first out. Its capacity is counted in frames. */
final class Outbox {
  private final class QueuedParcel {
    Parcel parcel;
    final Deque<Bytes> unsent = new ArrayDeque<>();

    QueuedParcel(Parcel parcel) {
      this.parcel = parcel;
      unsent.addAll(parcel.cut(contentBytes));
    }
  }

  private final int contentBytes;
  private final Deque<QueuedParcel> queue = new ArrayDeque<>();
  private long turns;

  Outbox(int contentBytes) {
    this.contentBytes = contentBytes;
  }

  Parcel text(int kind, PublicKey to, Bytes text) {
    if (text.length() > contentBytes) {
      throw new RefusedException(
          Reason.TEXT_TOO_LONG,
          "the text has " + text.length() + " bytes, and this link carries " + contentBytes);
    }
    return new Parcel(kind, to, to, text);
  }

  boolean fits(List<Parcel> more) {
    return frames(parcel -> true) + needed(more) <= Mailbox.OUTBOX_CAPACITY;
  }

  /** Takes all or none. */
  void add(List<Parcel> more) {
    if (!fits(more)) {
      throw new RefusedException(
          Reason.OUTBOX_FULL,
          frames(parcel -> true)
              + " of at most "
              + Mailbox.OUTBOX_CAPACITY
              + " frames are waiting, and this needs "
              + needed(more)
              + "; try again after some turns");
    }
    more.forEach(parcel -> queue.add(new QueuedParcel(parcel)));
  }

  /** Takes back what was saved, but for a text that only another link could carry. */
  void restore(Parcel parcel) {
    int length = parcel.content().length();
    if (!parcel.isText() && (length == 0 || length > Piece.MAX_NOTICE_BYTES)) {
      throw new RefusedException(Reason.TEXT_TOO_LONG, "no notice has " + length + " bytes");
    }
    if (!parcel.isText() || length <= contentBytes) {
      queue.add(new QueuedParcel(parcel));
    }
  }

  /** Uses up a turn, and returns the first parcel with the content of its next envelope. */
  Optional<Parcel> next() {
    turns++;
    QueuedParcel first = queue.peek();
    if (first == null) {
      return Optional.empty();
    }
    Bytes content = first.unsent.remove();
    if (first.unsent.isEmpty()) {
      queue.remove();
    }
    return Optional.of(first.parcel.withContent(content));
  }

  /** Returns the number of the turn in which a parcel that is added now will start to leave. */
  long nextFreeTurn() {
    return turns + frames(parcel -> true);
  }

  int frames(Predicate<Parcel> counted) {
    int frames = 0;
    for (QueuedParcel waiting : queue) {
      frames += counted.test(waiting.parcel) ? waiting.unsent.size() : 0;
    }
    return frames;
  }

  List<Parcel> parcels() {
    List<Parcel> parcels = new ArrayList<>();
    queue.forEach(waiting -> parcels.add(waiting.parcel));
    return parcels;
  }

  void drop(PublicKey key) {
    dropIf(parcel -> parcel.to().equals(key) || parcel.about().equals(key));
  }

  void dropIf(Predicate<Parcel> unwanted) {
    queue.removeIf(waiting -> unwanted.test(waiting.parcel));
  }

  /** A notice that changes starts again, since pieces of two versions make no whole. */
  void rewrite(UnaryOperator<Parcel> change) {
    for (QueuedParcel waiting : queue) {
      Parcel changed = change.apply(waiting.parcel);
      if (!changed.equals(waiting.parcel)) {
        waiting.parcel = changed;
        waiting.unsent.clear();
        waiting.unsent.addAll(changed.cut(contentBytes));
      }
    }
  }

  void clear() {
    queue.clear();
    turns = 0;
  }

  private int needed(List<Parcel> parcels) {
    return parcels.stream().mapToInt(parcel -> parcel.cut(contentBytes).size()).sum();
  }
}
