package org.meshaudit.protocol.internal.relay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.RandomSource;

/**
 * The paper's smart broadcasting: list what is held, request what is missing, answer requests. New
 * messages are offered without waiting for the next digest, and in a crowd each device holds back
 * what its neighbours have just said. {@code docs/relay.md} is the specification.
 */
public final class SmartRelay implements Relay {
  private final Link link;
  private final RandomSource random;
  private final Cadence cadence;
  private final MessageStore store;
  private final Wants wants;
  private final Ration ration;
  private final Holders holders;
  private final Deque<Stored> unoffered = new ArrayDeque<>();
  private final Set<Bytes> outgoing = new LinkedHashSet<>();

  public SmartRelay(Link link, Timing timing, long nowMs, RandomSource random) {
    this.link = link;
    this.random = random;
    cadence = new Cadence(timing.digestInterval(), nowMs, random);
    store = new MessageStore(timing.keep());
    wants = new Wants(cadence, random);
    ration = new Ration(cadence);
    holders = new Holders(store, cadence, Paging.REQUEST.perPage(link), random);
  }

  @Override
  public List<Bytes> hear(long nowMs, List<Bytes> frames) {
    store.expire(nowMs);
    List<Bytes> fresh = new ArrayList<>();
    List<Listing> listings = new ArrayList<>();
    List<Entry> requested = new ArrayList<>();
    for (Bytes bytes : frames) {
      Frame frame = Frame.parse(bytes, link).orElse(null);
      if (frame == null) {
        continue;
      }
      if (frame.kind() == Frame.Kind.DIGEST) {
        Listing.parse(frame.body()).ifPresent(listings::add);
      } else if (frame.kind() == Frame.Kind.REQUEST) {
        Entry.readAll(frame.body().asBuffer()).ifPresent(requested::addAll);
      } else if (keep(nowMs, frame.body())) {
        fresh.add(frame.body());
      }
    }
    // Messages came first, so that nothing is requested in the step in which it arrives.
    listings.forEach(listing -> compare(nowMs, listing));
    requested.forEach(this::answer);
    return fresh;
  }

  @Override
  public void originate(long nowMs, Bytes ciphertext) {
    keep(nowMs, ciphertext);
    outgoing.add(ciphertext);
  }

  @Override
  public List<Bytes> transmit(long nowMs) {
    List<Bytes> frames = new ArrayList<>();
    outgoing.forEach(ciphertext -> frames.add(new Frame(Frame.Kind.MESSAGE, ciphertext).encode()));
    outgoing.clear();
    if (cadence.digestDue(nowMs)) {
      shareDigest(frames);
    }
    boolean awake = cadence.wakes(nowMs);
    if (awake && !unoffered.isEmpty()) {
      offer(frames);
    }
    for (List<Entry> page : Paging.REQUEST.split(requests(nowMs, awake), link)) {
      frames.add(new Frame(Frame.Kind.REQUEST, Entry.encode(page)).encode());
    }
    return frames;
  }

  @Override
  public int held() {
    return store.held().size();
  }

  int neighbours() {
    return cadence.neighbours();
  }

  /** Leaves the messages that have arrived so far to the periodic digest. */
  void withholdOffers() {
    unoffered.clear();
  }

  private boolean keep(long nowMs, Bytes ciphertext) {
    Stored message = store.add(nowMs, ciphertext).orElse(null);
    if (message == null) {
      return false;
    }
    wants.arrived(message);
    ration.refund(message);
    holders.arrived();
    unoffered.add(message);
    if (unoffered.size() > MessageStore.MAX_HELD) {
      unoffered.remove();
    }
    return true;
  }

  private void compare(long nowMs, Listing listing) {
    if (listing.role() == Listing.Role.OPENING) {
      cadence.heardDigests(1);
    }
    boolean urgent = listing.role() != Listing.Role.OFFER && Pacing.areFew(neighbours());
    Function<Stored, Entry> namer = Listing.namer(listing.salt());
    List<Entry> missing = new ArrayList<>();
    for (Entry entry : listing.entries()) {
      Stored known = store.named(entry, namer).orElse(null);
      if (known == null) {
        missing.add(entry);
      } else {
        known.heardListed(listing.salt());
      }
    }
    if (missing.isEmpty()) {
      return;
    }
    if (ration.isSpent(nowMs)) {
      holders.listed(nowMs, listing.salt(), missing);
    } else if (urgent) {
      missing.forEach(wants::askAtOnce);
    } else {
      missing.forEach(entry -> wants.offered(nowMs, entry));
      holders.listed(nowMs, listing.salt(), missing);
    }
  }

  private List<Entry> requests(long nowMs, boolean awake) {
    Set<Entry> requests = new LinkedHashSet<>(holders.due(nowMs, awake, ration.isSpent(nowMs)));
    for (List<Entry> page : Paging.REQUEST.split(wants.due(nowMs, awake), link)) {
      if (ration.take(nowMs, page)) {
        requests.addAll(page);
      }
    }
    return new ArrayList<>(requests);
  }

  private void answer(Entry request) {
    wants.requestedByAnother(request);
    for (Stored message : store.withPrefix(request.prefix())) {
      if (message.wasListedAs(request)) {
        message.ciphertext().ifPresent(outgoing::add);
      }
    }
  }

  private void shareDigest(List<Bytes> frames) {
    int count = Pacing.listed(neighbours(), held(), Paging.DIGEST.perPage(link), random);
    List<List<Stored>> pages = Paging.DIGEST.split(chooseListed(count), link);
    frames.add(list(Listing.Role.OPENING, pages.isEmpty() ? List.of() : pages.get(0)));
    pages.stream().skip(1).forEach(page -> frames.add(list(Listing.Role.CONTINUED, page)));
  }

  /** Forged listings can talk a relay out of an offer, so what it has never listed goes first. */
  private List<Stored> chooseListed(int count) {
    if (count == 0 || count == held()) {
      return sample(store.held(), count);
    }
    List<Stored> listed = new ArrayList<>();
    List<Stored> unlisted = new ArrayList<>();
    store.held().forEach(message -> (message.wasListed() ? listed : unlisted).add(message));
    List<Stored> chosen = new ArrayList<>(sample(unlisted, Math.min(count, unlisted.size())));
    chosen.addAll(sample(listed, count - chosen.size()));
    return chosen;
  }

  private void offer(List<Bytes> frames) {
    unoffered.removeIf(message -> !message.needsOffer());
    for (List<Stored> page : Paging.DIGEST.split(sample(unoffered, unoffered.size()), link)) {
      frames.add(list(Listing.Role.OFFER, page));
    }
    unoffered.clear();
  }

  /** Picks in random order, because the order of arrival would be a device's fingerprint. */
  private List<Stored> sample(Collection<Stored> messages, int count) {
    List<Stored> pool = count == 0 ? List.of() : new ArrayList<>(messages);
    for (int next = 0; next < count; next++) {
      Collections.swap(pool, next, next + random.nextInt(pool.size() - next));
    }
    return pool.subList(0, count);
  }

  private Bytes list(Listing.Role role, List<Stored> page) {
    int salt = random.nextInt();
    Function<Stored, Entry> namer = Listing.namer(salt);
    List<Entry> entries = new ArrayList<>();
    for (Stored message : page) {
      Entry entry = namer.apply(message);
      message.listedAs(entry);
      entries.add(entry);
    }
    return new Frame(Frame.Kind.DIGEST, new Listing(role, salt, entries).encode()).encode();
  }
}
