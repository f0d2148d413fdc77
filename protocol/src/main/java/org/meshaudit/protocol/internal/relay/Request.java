package org.meshaudit.protocol.internal.relay;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Frame;

/**
 * A request frame: entries quoted from listings, and perhaps an offer that shares the frame. The
 * offer is spelled as further entries, so a relay that knows nothing of it still serves the rest.
 */
public record Request(List<Entry> entries, Optional<Listing> offer) implements RelayFrame {
  /** Ends the quoted entries. The next entry's prefix is the offer's salt. */
  static final Entry SEPARATOR = new Entry(0, (char) 0);

  /** The room that an offer takes besides its own entries. */
  static final int OFFER_OVERHEAD = 2;

  static Optional<Request> parse(Bytes body) {
    return Entry.readAll(body.asBuffer()).map(Request::split);
  }

  private static Request split(List<Entry> all) {
    int end = all.indexOf(SEPARATOR);
    if (end < 0 || end + OFFER_OVERHEAD > all.size()) {
      return new Request(all, Optional.empty());
    }
    List<Entry> offered = new ArrayList<>(all.subList(end + OFFER_OVERHEAD, all.size()));
    return new Request(
        new ArrayList<>(all.subList(0, end)),
        Optional.of(new Listing(Listing.Role.OFFER, all.get(end + 1).prefix(), offered)));
  }

  @Override
  public Bytes encode() {
    List<Entry> all = new ArrayList<>(entries);
    offer.ifPresent(
        listing -> {
          all.add(SEPARATOR);
          all.add(new Entry(listing.salt(), (char) 0));
          all.addAll(listing.entries());
        });
    return new Frame(Frame.Kind.REQUEST, Entry.encode(all)).encode();
  }
}
