package org.meshaudit.protocol.internal.relay;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.meshaudit.protocol.internal.RandomSource;

/**
 * Every listing that named a missing message, kept until its sender has had a chance to answer.
 * {@link Wants} asks the last lister alone, who may be a liar. So a listing whose messages are
 * overdue is probed with one entry, and each answer earns it more: a forged frame costs each hearer
 * six bytes, and cannot displace an honest one.
 */
final class Holders {
  /** Past this many listings in either queue, the oldest is dropped. */
  static final int MAX_LISTINGS = 4_096;

  private static final int EARNED_PER_ANSWER = 4;

  /**
   * Only an answer this quick is followed up at once. A liar who could wait until all had asked
   * would draw a frame from each with one of its own.
   */
  private static final int PROMPT_MS = 5 * Pacing.TICK_MS;

  private final class Holder {
    final int salt;
    final long heardMs;
    final List<Entry> missing;
    final List<Entry> asked = new ArrayList<>();
    long askedMs;
    int earned;
    int probes;

    Holder(int salt, long heardMs, List<Entry> missing) {
      this.salt = salt;
      this.heardMs = heardMs;
      this.missing = missing;
    }

    /** Returns how many of the entries it removed, because their messages have come. */
    int strike(List<Entry> entries) {
      int before = entries.size();
      Function<Stored, Entry> namer = Listing.namer(salt);
      entries.removeIf(entry -> store.named(entry, namer).isPresent());
      return before - entries.size();
    }

    /** Picks at random, so that the hearers of one listing do not all ask for the same. */
    void ask(long nowMs, int count, List<Entry> requests) {
      missing.addAll(asked);
      asked.clear();
      strike(missing);
      while (asked.size() < count && !missing.isEmpty()) {
        Collections.swap(missing, random.nextInt(missing.size()), missing.size() - 1);
        asked.add(missing.remove(missing.size() - 1));
      }
      requests.addAll(asked);
      askedMs = nowMs;
      earned = 0;
    }

    boolean isDone() {
      return asked.isEmpty() && missing.isEmpty();
    }
  }

  private final MessageStore store;
  private final Cadence cadence;
  private final RandomSource random;
  private final int perPage;
  private final Deque<Holder> waiting = new ArrayDeque<>();
  private final Deque<Holder> probed = new ArrayDeque<>();
  private long nextRoundMs = Long.MIN_VALUE;
  private boolean news;

  Holders(MessageStore store, Cadence cadence, int perPage, RandomSource random) {
    this.store = store;
    this.cadence = cadence;
    this.perPage = perPage;
    this.random = random;
  }

  /** Takes ownership of {@code missing}. */
  void listed(long nowMs, int salt, List<Entry> missing) {
    keep(waiting, new Holder(salt, nowMs, missing));
  }

  void arrived() {
    news = true;
  }

  /** Returns what to request in this step. With the ration spent, all listings are overdue. */
  List<Entry> due(long nowMs, boolean awake, boolean rationSpent) {
    List<Entry> requests = new ArrayList<>();
    if (news) {
      followUp(nowMs, requests);
    }
    if (awake && nowMs >= nextRoundMs) {
      int overdueTicks = rationSpent ? 0 : Pacing.overdue(cadence.neighbours());
      probe(nowMs, nowMs - (long) overdueTicks * Pacing.TICK_MS, requests);
    }
    return requests;
  }

  private void followUp(long nowMs, List<Entry> requests) {
    news = false;
    for (Holder holder : probed) {
      holder.earned += EARNED_PER_ANSWER * holder.strike(holder.asked);
      if (holder.earned > 0 && nowMs - holder.askedMs <= PROMPT_MS) {
        holder.ask(nowMs, holder.earned, requests);
      }
    }
    probed.removeIf(Holder::isDone);
  }

  private void probe(long nowMs, long heardByMs, List<Entry> requests) {
    List<Holder> silent = new ArrayList<>();
    for (Holder holder : probed) {
      if (holder.earned > 0) {
        holder.ask(nowMs, holder.earned, requests);
      } else if (nowMs - holder.askedMs > PROMPT_MS) {
        silent.add(holder);
      }
    }
    while (!waiting.isEmpty() && waiting.element().heardMs <= heardByMs) {
      Holder holder = waiting.remove();
      holder.ask(nowMs, 1, requests);
      keep(probed, holder);
    }
    // A probe or its answer may have been lost. Asking again must not cost a further frame.
    for (Holder holder : silent) {
      if (requests.size() % perPage != 0) {
        holder.ask(nowMs, 1, requests);
      }
      holder.probes++;
    }
    probed.removeIf(holder -> holder.isDone() || holder.probes == Pacing.ATTEMPTS);
    if (!requests.isEmpty()) {
      nextRoundMs = nowMs + (long) Pacing.probeGap(cadence.neighbours()) * Pacing.TICK_MS;
    }
  }

  private static void keep(Deque<Holder> queue, Holder holder) {
    queue.add(holder);
    if (queue.size() > MAX_LISTINGS) {
      queue.remove();
    }
  }
}
