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

  Lead(Entry entry, @Nullable HeldBack rest) {
    this.entry = entry;
    this.rest = rest;
  }

  Entry ask() {
    asked = true;
    requests++;
    return entry;
  }
}
