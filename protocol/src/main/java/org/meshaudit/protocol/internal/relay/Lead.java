package org.meshaudit.protocol.internal.relay;

import org.jspecify.annotations.Nullable;

/** One holder's word that it has a missing message: an entry of its listing. */
final class Lead {
  /** A lead that has drawn this many requests and no message is probably a lie. */
  static final int DOUBTFUL = 3;

  final Entry entry;

  /** The rest of that listing, if it is held back until this entry proves true. */
  final @Nullable HeldBack rest;

  /** Whether this relay has requested it. */
  boolean asked;

  /** The requests for it, by this relay and by its neighbours. */
  int requests;

  private final Listing listing;
  private final int index;

  Lead(Listing listing, int index, @Nullable HeldBack rest) {
    this.listing = listing;
    this.index = index;
    entry = listing.entries().get(index);
    this.rest = rest;
  }

  /** Returns whether it named this message, and not merely its prefix. */
  boolean ledTo(Stored message) {
    return listing.names(index, message.id());
  }

  boolean vouches() {
    return listing.vouchesFor(index);
  }

  Entry ask() {
    asked = true;
    requests++;
    return entry;
  }
}
