package org.meshaudit.protocol.internal.relay;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A message that a relay has heard of and lacks, with the holders that listed it.
 *
 * <p>It waits before it asks, and waits again if others spoke of the message meanwhile. So the
 * first to ask tends to be at the far edge of the newest holder's range, where one answer reaches
 * the most devices that lack it.
 */
final class Want {
  static final int MAX_LEADS = 512;

  /** The newest holder is asked this often, before it is taken for a liar or to have left. */
  private static final int ATTEMPTS_AT_NEWEST = 2;

  private static final long NEVER = Long.MIN_VALUE;

  final int prefix;

  /** Oldest first. */
  final List<Lead> leads = new ArrayList<>(4);

  boolean closed;

  private long listedMs;
  private long dueMs;
  private long spokenOfMs = NEVER;
  private int postponements;
  private int attempts;
  private int leftToAsk;

  Want(int prefix, long dueMs) {
    this.prefix = prefix;
    this.dueMs = dueMs;
  }

  /** Returns whether it took the lead: not a copy of one, nor one more than it has room for. */
  boolean add(long nowMs, Lead lead) {
    if (leads.size() == MAX_LEADS) {
      leads.removeIf(old -> old.asked || old.requests >= Lead.DOUBTFUL);
    }
    if (leads.size() == MAX_LEADS || lead(lead.entry) != null) {
      return false;
    }
    spokenOfMs = leads.isEmpty() ? spokenOfMs : nowMs;
    listedMs = nowMs;
    return leads.add(lead);
  }

  /** Takes a neighbour's request, which is held against its lead if it is {@code trusted}. */
  void requestedByAnother(long nowMs, Entry entry, boolean trusted) {
    spokenOfMs = nowMs;
    Lead lead = trusted ? lead(entry) : null;
    if (lead != null) {
      lead.requests++;
    }
  }

  long listedMs() {
    return listedMs;
  }

  /** Postpones it first, if it was spoken of. */
  boolean isDue(long nowMs, IntSupplier patience) {
    if (nowMs < dueMs) {
      return false;
    }
    if (spokenOfMs != NEVER && postponements < Pacing.POSTPONEMENTS) {
      postponements++;
      dueMs = Pacing.after(Math.max(spokenOfMs, dueMs), patience.getAsInt());
    }
    spokenOfMs = NEVER;
    return nowMs >= dueMs;
  }

  /** Returns the requests that its least tried lead has drawn in vain. */
  int doubt() {
    int least = Integer.MAX_VALUE;
    for (Lead lead : leads) {
      least = Math.min(least, lead.requests);
    }
    return least;
  }

  /**
   * Adds its next attempt to a page that has room, and goes on in the next page if it must. After
   * the newest holder come the others, the older half at a time, so that a liar who keeps listing
   * cannot stay ahead of them.
   */
  void ask(List<Entry> page, int pageSize, long retryMs) {
    List<Lead> others = attempts < ATTEMPTS_AT_NEWEST ? List.of() : untried();
    leftToAsk = leftToAsk == 0 ? (others.size() + 1) / 2 : Math.min(leftToAsk, others.size());
    if (leftToAsk == 0) {
      page.add(leads.get(leads.size() - 1).ask());
    }
    for (int i = 0; leftToAsk > 0 && page.size() < pageSize; i++, leftToAsk--) {
      page.add(others.get(i).ask());
    }
    if (leftToAsk == 0) {
      attempted(retryMs);
    }
  }

  void attempted(long retryMs) {
    attempts++;
    dueMs = retryMs;
  }

  boolean isExhausted() {
    return attempts >= Pacing.ATTEMPTS && leads.stream().allMatch(lead -> lead.asked);
  }

  /** Returns the leads that it has not asked: the oldest of all, and then those not in doubt. */
  private List<Lead> untried() {
    List<Lead> untried = new ArrayList<>();
    for (Lead lead : leads) {
      if (!lead.asked && (untried.isEmpty() || lead.requests < Lead.DOUBTFUL)) {
        untried.add(lead);
      }
    }
    return untried;
  }

  private @Nullable Lead lead(Entry entry) {
    for (Lead lead : leads) {
      if (lead.entry.equals(entry)) {
        return lead;
      }
    }
    return null;
  }
}
