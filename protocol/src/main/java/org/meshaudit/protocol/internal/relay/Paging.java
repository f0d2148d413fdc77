package org.meshaudit.protocol.internal.relay;

import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.internal.Frame;

/** How entries fill the frames of digests and of requests. */
public enum Paging {
  DIGEST(Listing.HEADER_BYTES),
  REQUEST(0);

  private final int headerBytes;

  Paging(int headerBytes) {
    this.headerBytes = headerBytes;
  }

  /** Returns how many entries fit in a frame. */
  public int perPage(Link link) {
    return (Frame.bodyBytes(link) - headerBytes) / Entry.BYTES;
  }

  /** Returns the length of a frame with this many entries. */
  public int frameBytes(int entries) {
    return Frame.HEADER_BYTES + headerBytes + entries * Entry.BYTES;
  }
}
