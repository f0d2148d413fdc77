package org.meshaudit.protocol.internal.relay;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;

/** A message that a relay holds, or the id of one that it has dropped. */
final class Stored {
  /** A request is answered if it quotes one of this many latest listings of the message. */
  private static final int OPEN_LISTINGS = Long.SIZE / Character.SIZE;

  /** After this many, replaying a message near its holder no longer stops an answer. */
  private static final int DEFERRALS = 2;

  private final Bytes id;
  private final long arrivedMs;
  private @Nullable MessageFrame frame;
  private long checks;
  private int lastSaltHeard;
  private byte listings;
  private byte listingsHeard;
  private byte copies;
  private byte deferrals;
  private byte answers;
  private boolean vouchedFor;

  Stored(MessageFrame frame, long arrivedMs) {
    this.frame = frame;
    this.arrivedMs = arrivedMs;
    id = frame.id();
  }

  Bytes id() {
    return id;
  }

  int prefix() {
    return id.get(0) << 24 | id.get(1) << 16 | id.get(2) << 8 | id.get(3);
  }

  long arrivedMs() {
    return arrivedMs;
  }

  Optional<MessageFrame> frame() {
    return Optional.ofNullable(frame);
  }

  boolean isHeld() {
    return frame != null;
  }

  void drop() {
    frame = null;
  }

  /** Returns its entry in one of our listings, which a request may quote from now on. */
  Entry list(int salt) {
    Entry entry = Entry.of(id, salt);
    checks = checks << Character.SIZE | entry.check();
    listings = (byte) Math.min(OPEN_LISTINGS, listings + 1);
    return entry;
  }

  boolean wasListedAs(Entry entry) {
    for (int age = 0; age < listings; age++) {
      if ((char) (checks >>> (age * Character.SIZE)) == entry.check()) {
        return true;
      }
    }
    return false;
  }

  boolean wasListed() {
    return listings > 0;
  }

  /** An entry that is repeated in a frame, or in a copy of that frame, counts once. */
  void heardListed(int salt) {
    if (listingsHeard == 0 || salt != lastSaltHeard) {
      listingsHeard = (byte) Math.min(Pacing.ENOUGH_OFFERS, listingsHeard + 1);
    }
    lastSaltHeard = salt;
  }

  /** Returns whether nothing shows that a neighbour has it, and it may be listed once more. */
  boolean isUnechoed() {
    return isHeld() && listingsHeard == 0 && listings < OPEN_LISTINGS;
  }

  boolean needsOffer() {
    return isHeld() && listingsHeard < Pacing.ENOUGH_OFFERS;
  }

  boolean isVouchedFor() {
    return vouchedFor;
  }

  void vouchedFor() {
    vouchedFor = true;
  }

  /** Returns how often it was heard or sent since it was stored, until it was worn. */
  int copies() {
    return copies;
  }

  void copied() {
    copies = (byte) (copies + 1);
  }

  /** Returns how often this relay sent it, up to a few. Replays cannot raise this count. */
  int answers() {
    return answers;
  }

  void answered() {
    answers = (byte) Math.min(Answers.VOUCHED_ANSWERS, answers + 1);
  }

  /** Returns whether an answer may be left to a neighbour once more, and counts that. */
  boolean defer() {
    if (deferrals == DEFERRALS) {
      return false;
    }
    deferrals++;
    return true;
  }
}
