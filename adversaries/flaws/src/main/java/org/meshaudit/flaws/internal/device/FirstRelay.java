package org.meshaudit.flaws.internal.device;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.Schedule;
import org.meshaudit.protocol.internal.relay.Entry;
import org.meshaudit.protocol.internal.relay.Listing;
import org.meshaudit.protocol.internal.relay.MessageFrame;
import org.meshaudit.protocol.internal.relay.Paging;
import org.meshaudit.protocol.internal.relay.Relay;
import org.meshaudit.protocol.internal.relay.RelayFrame;
import org.meshaudit.protocol.internal.relay.Request;

/**
 * The relay of the first release, commit f9e48ea, without its bounds on memory. A want keeps only
 * its last lister, so a liar who speaks last is the only one ever asked. Its numbers are written
 * out here, so that it stays what it was when the protocol's change.
 */
public final class FirstRelay implements Relay {
  private static final int FEW_NEIGHBOURS = 20;
  private static final int TICK_MS = 100;

  private static final class Held {
    final MessageFrame frame;
    final long arrivedMs;
    final List<Entry> listedAs = new ArrayList<>();
    int listingsHeard;

    Held(MessageFrame frame, long arrivedMs) {
      this.frame = frame;
      this.arrivedMs = arrivedMs;
    }
  }

  private static final class Wanted {
    Entry latest;
    long dueMs;
    boolean spokenOf;
    int postponements;
    int attempts;

    Wanted(Entry latest, long dueMs) {
      this.latest = latest;
      this.dueMs = dueMs;
    }
  }

  private final Link link;
  private final RandomSource random;
  private final long keepMs;
  private final Schedule digests;
  private final Map<Integer, List<Held>> known = new HashMap<>();
  private final List<Held> held = new ArrayList<>();
  private final List<Held> unoffered = new ArrayList<>();
  private final Map<Integer, Wanted> wants = new LinkedHashMap<>();
  private final Set<Entry> urgent = new LinkedHashSet<>();
  private final Set<MessageFrame> outgoing = new LinkedHashSet<>();
  private int lastOpenings;
  private int openings;
  private long wakeMs;

  public FirstRelay(Link link, Timing timing, long nowMs, RandomSource random) {
    this.link = link;
    this.random = random;
    keepMs = timing.keep().toMillis();
    digests = Schedule.periodic(timing.digestInterval(), nowMs, random);
    wakeMs = nowMs;
  }

  @Override
  public List<Bytes> hear(long nowMs, List<Bytes> frames) {
    held.removeIf(message -> nowMs - message.arrivedMs >= keepMs);
    List<Bytes> fresh = new ArrayList<>();
    List<Listing> listings = new ArrayList<>();
    List<Entry> requested = new ArrayList<>();
    for (Bytes bytes : frames) {
      RelayFrame frame = RelayFrame.parse(bytes, link).orElse(null);
      if (frame instanceof MessageFrame message && keep(nowMs, message)) {
        fresh.add(message.ciphertext());
      } else if (frame instanceof Listing listing) {
        listings.add(listing);
      } else if (frame instanceof Request) {
        // It knows of no offers in requests.
        Entry.readAll(bytes.slice(Frame.HEADER_BYTES).asBuffer()).ifPresent(requested::addAll);
      }
    }
    listings.forEach(listing -> compare(nowMs, listing));
    requested.forEach(request -> answer(nowMs, request));
    return fresh;
  }

  @Override
  public void originate(long nowMs, Bytes ciphertext) {
    keep(nowMs, MessageFrame.of(ciphertext));
    outgoing.add(MessageFrame.of(ciphertext));
  }

  @Override
  public List<Bytes> transmit(long nowMs) {
    List<RelayFrame> frames = new ArrayList<>(outgoing);
    outgoing.clear();
    if (digests.due(nowMs)) {
      lastOpenings = openings;
      openings = 0;
      wakeMs = Math.min(wakeMs, nowMs + (long) longestSleep() * TICK_MS);
      shareDigest(frames);
    }
    boolean awake = nowMs >= wakeMs;
    if (awake) {
      wakeMs = nowMs + (1L + random.nextInt(longestSleep())) * TICK_MS;
      unoffered.removeIf(each -> each.listingsHeard >= 2 || nowMs - each.arrivedMs >= keepMs);
      inPages(
          sample(unoffered, unoffered.size()),
          Paging.DIGEST,
          page -> frames.add(list(Listing.Role.OFFER, page)));
      unoffered.clear();
    }
    inPages(
        requests(nowMs, awake),
        Paging.REQUEST,
        page -> frames.add(new Request(page, Optional.empty())));
    return frames.stream().map(RelayFrame::encode).toList();
  }

  @Override
  public int held() {
    return held.size();
  }

  private boolean keep(long nowMs, MessageFrame frame) {
    if (remembered(nowMs, frame.prefix()).stream().anyMatch(each -> each.frame.equals(frame))) {
      return false;
    }
    Held message = new Held(frame, nowMs);
    known.computeIfAbsent(frame.prefix(), prefix -> new ArrayList<>()).add(message);
    held.add(message);
    unoffered.add(message);
    wants.remove(frame.prefix());
    return true;
  }

  private List<Held> remembered(long nowMs, int prefix) {
    return known.getOrDefault(prefix, List.of()).stream()
        .filter(message -> nowMs - message.arrivedMs < 4 * keepMs)
        .toList();
  }

  private void compare(long nowMs, Listing listing) {
    openings = Math.min(4_096, openings + (listing.role() == Listing.Role.OPENING ? 1 : 0));
    for (Entry entry : listing.entries()) {
      Optional<Held> named =
          remembered(nowMs, entry.prefix()).stream()
              .filter(message -> Entry.of(message.frame.id(), listing.salt()).equals(entry))
              .findFirst();
      Wanted want = wants.get(entry.prefix());
      if (named.isPresent()) {
        named.get().listingsHeard++;
      } else if (listing.role() != Listing.Role.OFFER && neighbours() <= FEW_NEIGHBOURS) {
        urgent.add(entry);
      } else if (want == null) {
        wants.put(entry.prefix(), new Wanted(entry, nowMs + patienceMs()));
      } else {
        want.latest = entry;
        want.spokenOf = true;
      }
    }
  }

  private void answer(long nowMs, Entry request) {
    Optional.ofNullable(wants.get(request.prefix())).ifPresent(want -> want.spokenOf = true);
    for (Held message : remembered(nowMs, request.prefix())) {
      if (nowMs - message.arrivedMs < keepMs && message.listedAs.contains(request)) {
        outgoing.add(message.frame);
      }
    }
  }

  private List<Entry> requests(long nowMs, boolean awake) {
    List<Entry> requests = new ArrayList<>(urgent);
    urgent.clear();
    for (Wanted want : wants.values()) {
      if (nowMs < want.dueMs) {
        continue;
      }
      if (want.spokenOf && want.postponements < 3) {
        want.postponements++;
        want.dueMs = nowMs + patienceMs();
      } else if (awake) {
        requests.add(want.latest);
        want.attempts++;
        want.dueMs = nowMs + 2 * TICK_MS + patienceMs();
      }
      want.spokenOf = false;
    }
    wants.values().removeIf(want -> want.attempts == 3);
    return requests;
  }

  private void shareDigest(List<RelayFrame> frames) {
    int count = held.size();
    if (neighbours() > FEW_NEIGHBOURS || count > 1_024) {
      int pages = (64 + random.nextInt(neighbours() + 1)) / (neighbours() + 1);
      count = Math.min(count, pages * Paging.DIGEST.perPage(link));
    }
    List<Held> listed = sample(held, count);
    int opening = Math.min(count, Paging.DIGEST.perPage(link));
    frames.add(list(Listing.Role.OPENING, listed.subList(0, opening)));
    inPages(
        listed.subList(opening, count),
        Paging.DIGEST,
        page -> frames.add(list(Listing.Role.CONTINUED, page)));
  }

  private Listing list(Listing.Role role, List<Held> page) {
    int salt = random.nextInt();
    List<Entry> entries = new ArrayList<>();
    for (Held message : page) {
      Entry entry = Entry.of(message.frame.id(), salt);
      entries.add(entry);
      message.listedAs.add(entry);
      if (message.listedAs.size() > 4) {
        message.listedAs.remove(0);
      }
    }
    return new Listing(role, salt, entries);
  }

  private List<Held> sample(Collection<Held> messages, int count) {
    List<Held> pool = new ArrayList<>(messages);
    for (int next = 0; next < count; next++) {
      Collections.swap(pool, next, next + random.nextInt(pool.size() - next));
    }
    return pool.subList(0, count);
  }

  private <T> void inPages(List<T> items, Paging paging, Consumer<List<T>> send) {
    for (int from = 0; from < items.size(); from += paging.perPage(link)) {
      send.accept(items.subList(from, Math.min(items.size(), from + paging.perPage(link))));
    }
  }

  private int neighbours() {
    return Math.max(lastOpenings, openings);
  }

  private int longestSleep() {
    return Math.max(5, (neighbours() + 1) / 2);
  }

  private long patienceMs() {
    return (1L + random.nextInt(16 + neighbours() / 3)) * TICK_MS;
  }
}
