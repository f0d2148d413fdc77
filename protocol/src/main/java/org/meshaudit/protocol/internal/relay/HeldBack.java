package org.meshaudit.protocol.internal.relay;

import java.util.Optional;

/**
 * The entries of a listing that have not become leads. Every hearer takes them in the same order,
 * so that one request tests a listing for all.
 */
final class HeldBack {
  private final Listing listing;
  private int next;

  HeldBack(Listing listing, int firstMissing) {
    this.listing = listing;
    next = firstMissing;
  }

  /** Returns the next entry whose message is still missing. */
  Optional<Lead> release(MessageStore store) {
    while (next < listing.entries().size()) {
      int index = next++;
      if (store.named(listing, index) == null) {
        return Optional.of(new Lead(listing, index, this));
      }
    }
    return Optional.empty();
  }
}
