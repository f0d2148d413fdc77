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
 * are in random order, because the order of arrival would be a device's fingerprint.
 */
final class Announcements {
  private final MessageStore store;
  private final RandomSource random;
  private final Deque<Stored> unoffered = new ArrayDeque<>();
  private final Deque<Stored> offered = new ArrayDeque<>();
  private final Deque<Stored> digest = new ArrayDeque<>();

  /** All that were never listed, and some that have been listed or dropped since. */
  private final List<Stored> unlisted = new ArrayList<>();

  private boolean awake;
  private boolean opening;

  Announcements(MessageStore store, RandomSource random) {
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

  Optional<Listing> offer(int pageSize) {
    List<Stored> page = awake ? page(unoffered, Stored::needsOffer, pageSize) : List.of();
    awake &= !unoffered.isEmpty();
    page.forEach(message -> enqueue(offered, message));
    return page.isEmpty() ? Optional.empty() : Optional.of(list(Listing.Role.OFFER, page));
  }

  /** Starts a digest of {@code count} messages, in place of whatever is left of the last. */
  void beginDigest(int count) {
    digest.stream().filter(Announcements::isUnlisted).forEach(unlisted::add);
    digest.clear();
    digest.addAll(choose(count));
    opening = true;
    // One collision can cost every neighbour a frame, and with it a message that only we have.
    offered.removeIf(message -> !message.isUnechoed());
    while (count < store.size() && !offered.isEmpty()) {
      enqueue(unoffered, offered.removeLast());
    }
  }

  boolean isOpening() {
    return opening;
  }

  Optional<Listing> digestPage(int pageSize) {
    List<Stored> page = page(digest, Stored::isHeld, pageSize);
    if (page.isEmpty() && !opening) {
      return Optional.empty();
    }
    Listing.Role role = opening ? Listing.Role.OPENING : Listing.Role.CONTINUED;
    opening = false;
    return Optional.of(list(role, page));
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

  private Listing list(Listing.Role role, List<Stored> page) {
    int salt = random.nextInt();
    List<Entry> entries = new ArrayList<>();
    while (!page.isEmpty()) {
      entries.add(store.list(draw(page), salt));
    }
    return new Listing(role, salt, entries);
  }

  /** Removes one at random. */
  private Stored draw(List<Stored> messages) {
    Collections.swap(messages, random.nextInt(messages.size()), messages.size() - 1);
    return messages.remove(messages.size() - 1);
  }

  private static List<Stored> page(Deque<Stored> queue, Predicate<Stored> due, int pageSize) {
    List<Stored> page = new ArrayList<>();
    while (page.size() < pageSize && !queue.isEmpty()) {
      Stored message = queue.remove();
      if (due.test(message)) {
        page.add(message);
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
