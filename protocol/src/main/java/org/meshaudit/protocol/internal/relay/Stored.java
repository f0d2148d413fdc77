package org.meshaudit.protocol.internal.relay;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Sha256;

/** A message that a relay holds, or the id of one that it has dropped. */
final class Stored {
  /** A request is answered if it quotes one of this many latest listings of the message. */
  private static final int OPEN_LISTINGS = Long.SIZE / Character.SIZE;

  private final Bytes id;
  private final int prefix;
  private final long arrivedMs;
  private @Nullable Bytes ciphertext;
  private long checks;
  private int listings;
  private int listingsHeard;
  private int lastSaltHeard;

  Stored(Bytes ciphertext, long arrivedMs) {
    this.ciphertext = ciphertext;
    this.arrivedMs = arrivedMs;
    id = Sha256.of(ciphertext);
    prefix = id.asBuffer().getInt();
  }

  /** Returns the SHA-256 of the ciphertext. */
  Bytes id() {
    return id;
  }

  int prefix() {
    return prefix;
  }

  long arrivedMs() {
    return arrivedMs;
  }

  Optional<Bytes> ciphertext() {
    return Optional.ofNullable(ciphertext);
  }

  void drop() {
    ciphertext = null;
  }

  void listedAs(Entry entry) {
    checks = checks << Character.SIZE | entry.check();
    listings = Math.min(OPEN_LISTINGS, listings + 1);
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
      listingsHeard = Math.min(Pacing.ENOUGH_OFFERS, listingsHeard + 1);
    }
    lastSaltHeard = salt;
  }

  boolean needsOffer() {
    return ciphertext != null && listingsHeard < Pacing.ENOUGH_OFFERS;
  }
}
