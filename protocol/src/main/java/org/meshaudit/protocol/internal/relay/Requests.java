package org.meshaudit.protocol.internal.relay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.meshaudit.protocol.internal.RandomSource;

/**
 * What a relay asks for, and of whom. While its {@link Ration} is spent, a listing gives one lead,
 * and each that proves true earns it more. A forged frame then costs a few entries, and cannot
 * displace an honest one.
 */
final class Requests {
  private static final int EARNED_PER_ANSWER = 4;

  private final MessageStore store;
  private final Cadence cadence;
  private final AirLoad load;
  private final Vouches vouches;
  private final RandomSource random;
  private final Wants wants;
  private final Ration ration;
  private final Deque<Lead> urgent = new ArrayDeque<>();
  private boolean awake;
  private long nextDoubtfulMs;

  Requests(
      MessageStore store,
      Cadence cadence,
      AirLoad load,
      Vouches vouches,
      long nowMs,
      RandomSource random) {
    this.vouches = vouches;
    this.store = store;
    this.cadence = cadence;
    this.load = load;
    this.random = random;
    wants = new Wants(random.nextLong(), () -> Pacing.patience(cadence.neighbours(), random));
    ration = new Ration(nowMs);
    nextDoubtfulMs = nowMs;
  }

  /** Takes a listing and the indexes of its entries that name no known message. */
  void listed(long nowMs, Listing listing, BitSet missing) {
    if (ration.isSpent(nowMs)) {
      new HeldBack(listing, missing.nextSetBit(0))
          .release(store)
          .ifPresent(lead -> follow(nowMs, lead, false));
      return;
    }
    boolean atOnce = listing.role() != Listing.Role.OFFER && isSmallMesh();
    for (int index = missing.nextSetBit(0); index >= 0; index = missing.nextSetBit(index + 1)) {
      follow(nowMs, new Lead(listing, index, null), atOnce);
    }
  }

  void overheard(long nowMs, Entry request) {
    Want want = wants.get(request.prefix());
    if (want != null) {
      want.requestedByAnother(nowMs, request, load.isCrowded());
    }
  }

  void arrived(long nowMs, Stored message) {
    Want want = wants.get(message.prefix());
    if (want == null) {
      return;
    }
    wants.close(want);
    for (Lead lead : want.leads) {
      if (!lead.ledTo(message)) {
        continue;
      }
      ration.refund();
      if (lead.vouches()) {
        vouches.add(message);
      }
      HeldBack rest = lead.rest;
      // A lead that nobody tried has proved nothing, and its listing gets one more in its place.
      int earned = lead.requests > 0 ? EARNED_PER_ANSWER : 1;
      for (int i = 0; rest != null && i < earned; i++) {
        rest.release(store).ifPresent(next -> follow(nowMs, next, lead.asked && isSmallMesh()));
      }
    }
  }

  void wake() {
    awake = true;
  }

  /** Returns the entries of the next request frame, of which there may be none. */
  List<Entry> take(long nowMs, int pageSize) {
    List<Entry> page = new ArrayList<>();
    while (page.size() < pageSize && !urgent.isEmpty()) {
      Lead lead = urgent.remove();
      Want want = wants.get(lead.entry.prefix());
      if (want != null) {
        page.add(lead.ask());
        want.attempted(retryMs(nowMs));
      }
    }
    if (awake && page.size() < pageSize) {
      awake = askDue(nowMs, page, pageSize) && !load.isBusy();
    }
    if (!page.isEmpty()) {
      nextDoubtfulMs = Pacing.after(nowMs, Pacing.doubtfulGap(cadence.neighbours()));
      // The first entry is always served, and junk must not keep an honest one from that place.
      Collections.swap(page, 0, random.nextInt(page.size()));
    }
    return page;
  }

  /** Returns whether a further frame is needed. Doubtful wants never need one. */
  private boolean askDue(long nowMs, List<Entry> page, int pageSize) {
    Wants.Due due = wants.due(nowMs, Pacing.longestSleep(cadence.neighbours()));
    // A crowd that is being lied to would otherwise test each fresh lie in a frame of its own.
    // In busy air honest leads fail too, and are doubted.
    boolean liedTo = load.isCrowded() && !load.isBusy() && due.doubtful().size() >= pageSize;
    int worthAFrame = liedTo ? pageSize : 1;
    if (page.isEmpty() && nowMs < nextDoubtfulMs && due.likely().size() < worthAFrame) {
      return false;
    }
    ask(nowMs, due.likely(), page, pageSize);
    boolean full = page.size() == pageSize;
    ask(nowMs, due.doubtful(), page, pageSize);
    return full;
  }

  private void ask(long nowMs, List<Want> due, List<Entry> page, int pageSize) {
    for (int i = 0; i < due.size() && page.size() < pageSize; i++) {
      Want want = due.get(i);
      want.ask(page, pageSize, retryMs(nowMs));
      if (want.isExhausted()) {
        wants.close(want);
      }
    }
  }

  private void follow(long nowMs, Lead lead, boolean atOnce) {
    if (lead.entry.equals(Request.SEPARATOR) || !wants.add(nowMs, lead)) {
      return;
    }
    ration.charge(nowMs);
    if (atOnce && urgent.size() < Wants.MAX_LEADS) {
      urgent.add(lead);
    }
  }

  private boolean isSmallMesh() {
    return Pacing.isSmallMesh(cadence.neighbours(), store.size());
  }

  private long retryMs(long nowMs) {
    return Pacing.after(nowMs, Pacing.retry(cadence.neighbours(), random));
  }
}
