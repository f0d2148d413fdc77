package org.meshaudit.protocol.internal.relay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.meshaudit.protocol.internal.RandomSource;

/**
 * What a relay has yet to list: new messages to offer, and the rest of a digest. A frame's entries
 * are in random order, those that it vouches for first, because the order of arrival would be a
 * device's fingerprint.
 */
final class Announcements {
  private final MessageStore store;
  private final AirLoad load;
  private final Vouches vouches;
  private final RandomSource random;
  private final Deque<Stored> unoffered = new ArrayDeque<>();
  private final Deque<Stored> offered = new ArrayDeque<>();
  private final Deque<Stored> digest = new ArrayDeque<>();

  /** All that were never listed, and some that have been listed or dropped since. */
  private final List<Stored> unlisted = new ArrayList<>();

  private List<Stored> lastOffer = List.of();
  private boolean awake;
  private boolean opening;
  private boolean sampled;

  Announcements(MessageStore store, AirLoad load, Vouches vouches, RandomSource random) {
    this.load = load;
    this.vouches = vouches;
    this.store = store;
    this.random = random;
  }

  void arrived(Stored message) {
    enqueue(unoffered, message);
    unlisted.add(message);
    if (unlisted.size() > 2 * store.size()) {
      unlisted.removeIf(each -> !isUnlisted(each));
    }
  }

  void withholdOffers() {
    unoffered.clear();
  }

  void wake() {
    awake = true;
  }

  /** Returns how many messages it would offer now. */
  int offersDue() {
    if (awake) {
      unoffered.removeIf(message -> !message.needsOffer());
      awake = !unoffered.isEmpty();
    }
    return awake ? unoffered.size() : 0;
  }

  /** Requires that {@link #offersDue} was just asked. */
  Optional<Listing> offer(int pageSize) {
    if (!awake || pageSize == 0) {
      return Optional.empty();
    }
    List<Stored> vouched = vouches.take(pageSize);
    List<Stored> fresh = page(unoffered, Stored::needsOffer, vouched, pageSize);
    awake = !unoffered.isEmpty();
    fresh.forEach(message -> enqueue(offered, message));
    Set<Stored> page = new LinkedHashSet<>(vouched);
    page.addAll(fresh);
    // Spare room repeats the last offer where neither digests nor other holders make up for a loss.
    List<Stored> repeats = sampled && !load.isCrowded() ? lastOffer : List.of();
    lastOffer = List.copyOf(page);
    for (Stored message : repeats) {
      if (message.isHeld() && page.size() < pageSize) {
        page.add(message);
      }
    }
    return Optional.of(list(Listing.Role.OFFER, vouched, new ArrayList<>(page)));
  }

  /** Starts a digest of {@code count} messages, in place of whatever is left of the last. */
  void beginDigest(int count) {
    digest.stream().filter(Announcements::isUnlisted).forEach(unlisted::add);
    digest.clear();
    sampled = count < store.size();
    // A sample leaves room for vouches, which would otherwise cost it a further frame.
    digest.addAll(choose(sampled ? Math.max(0, count - Listing.MOST_VOUCHES) : count));
    opening = true;
    // One collision can cost every neighbour a frame, and with it a message that only we have.
    offered.removeIf(message -> !message.isUnechoed());
    while (sampled && !offered.isEmpty()) {
      enqueue(unoffered, offered.removeLast());
    }
  }

  boolean isOpening() {
    return opening;
  }

  Optional<Listing> digestPage(int pageSize) {
    List<Stored> vouched = opening ? vouches.take(pageSize) : List.of();
    List<Stored> page = page(digest, Stored::isHeld, vouched, pageSize);
    if (page.isEmpty() && !opening) {
      return Optional.empty();
    }
    Listing.Role role = opening ? Listing.Role.OPENING : Listing.Role.CONTINUED;
    opening = false;
    return Optional.of(list(role, vouched, page));
  }

  /** Forged listings can talk a relay out of an offer, so what it has never listed goes first. */
  private Set<Stored> choose(int count) {
    Set<Stored> chosen = new LinkedHashSet<>();
    while (chosen.size() < count && !unlisted.isEmpty()) {
      Stored message = draw(unlisted);
      if (isUnlisted(message)) {
        chosen.add(message);
      }
    }
    List<Stored> held = store.held();
    boolean most = 2 * count > held.size();
    List<Stored> pool = most ? new ArrayList<>(held) : held;
    while (chosen.size() < count) {
      chosen.add(most ? draw(pool) : pool.get(random.nextInt(pool.size())));
    }
    return chosen;
  }

  private Listing list(Listing.Role role, List<Stored> vouched, List<Stored> page) {
    int salt = Listing.saltVouching(vouched.size(), random.nextInt());
    List<Entry> entries = new ArrayList<>();
    page.removeAll(vouched);
    for (List<Stored> part : List.of(vouched, page)) {
      while (!part.isEmpty()) {
        entries.add(store.list(draw(part), salt));
      }
    }
    return new Listing(role, salt, entries);
  }

  /** Removes one at random. */
  private Stored draw(List<Stored> messages) {
    Collections.swap(messages, random.nextInt(messages.size()), messages.size() - 1);
    return messages.remove(messages.size() - 1);
  }

  /** Takes as many as fit in a frame with the vouched ones, some of which may be among them. */
  private static List<Stored> page(
      Deque<Stored> queue, Predicate<Stored> due, List<Stored> vouched, int pageSize) {
    List<Stored> page = new ArrayList<>();
    int room = pageSize - vouched.size();
    while (!queue.isEmpty() && (room > 0 || vouched.contains(queue.element()))) {
      Stored message = queue.remove();
      if (due.test(message)) {
        page.add(message);
        room -= vouched.contains(message) ? 0 : 1;
      }
    }
    return page;
  }

  /** The newest goes first, so that a backlog delays only itself. */
  private static void enqueue(Deque<Stored> queue, Stored message) {
    queue.addFirst(message);
    if (queue.size() > MessageStore.MAX_HELD) {
      queue.removeLast();
    }
  }

  private static boolean isUnlisted(Stored message) {
    return message.isHeld() && !message.wasListed();
  }
}
