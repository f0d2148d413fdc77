package org.meshaudit.protocol.internal.relay;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The messages that a relay has been asked for and has not yet sent.
 *
 * <p>A message is <i>worn</i> once several copies of it have been on the air here. Only latecomers
 * and the unlucky still ask for it, or a neighbour who wants the air filled. So all worn messages,
 * whoever sends them, share one radio's worth of frames, and in a crowd a quarter of that.
 *
 * <p>The first entry of a request needs no such room, and goes ahead of the others. So a long
 * request cannot starve a short one, and a liar gets no more that way than a frame for a frame.
 * Only a message with {@link Vouches} that this relay still has to send goes before it.
 */
final class Answers {
  /** Past this many, only first entries are taken, up to as many again. */
  static final int MAX_WAITING = 2_048;

  /** Copies after the first. */
  static final int WORN = 3;

  private static final long LONGEST_OVERDRAFT_MS = 5_000;

  /** By then the asker has the message from another holder, has asked again or has left. */
  private static final long STALE_MS = 10_000;

  /** Repeating a request gains no more than this. */
  private static final int MOST_REQUESTS = 4;

  /** The second is in case the first is lost. */
  static final int VOUCHED_ANSWERS = 2;

  /** A relay that has sent this many answers without running out has a full radio. */
  private static final int LONG_RUN = 4;

  private static final int WORN_COST_IN_A_CROWD = 4;

  // Priorities. The usual ones lie between the last two.
  private static final int VOUCHED_FOR = Integer.MAX_VALUE;
  private static final int FIRST_ENTRY = VOUCHED_FOR - VOUCHED_ANSWERS;
  private static final int RATIONED = Integer.MIN_VALUE;

  private static final class Demand {
    final Stored message;
    int requests;
    long firstUntilMs = Long.MIN_VALUE;
    long lastMs;

    Demand(Stored message) {
      this.message = message;
    }
  }

  private final Map<Stored, Demand> waiting = new LinkedHashMap<>();
  private final AirLoad load;
  private final double wornFrameMs;
  private double wornFreeMs;

  /** Answers since it last had none to send, or sent a vouched one in spite of copies. */
  private int run;

  Answers(AirLoad load, double framesPerSecond, long nowMs) {
    this.load = load;
    wornFrameMs = 1_000 / framesPerSecond;
    wornFreeMs = (double) nowMs;
  }

  void requested(long nowMs, Stored message, boolean first) {
    if (waiting.size() >= (first ? 2 : 1) * MAX_WAITING && !waiting.containsKey(message)) {
      return;
    }
    Demand demand = waiting.computeIfAbsent(message, Demand::new);
    demand.requests = Math.min(MOST_REQUESTS, demand.requests + 1);
    demand.lastMs = nowMs;
    if (first && nowMs >= demand.firstUntilMs) {
      // It queues anew. Otherwise a liar could reserve early places, and fill them one by one.
      demand.firstUntilMs = nowMs + STALE_MS;
      waiting.remove(message);
      waiting.put(message, demand);
    }
  }

  /** Takes a copy that a neighbour sent, which probably served whoever asked us. */
  void overheard(long nowMs, Stored message) {
    count(nowMs, message);
    if (!waiting.isEmpty() && waiting.containsKey(message) && message.defer()) {
      waiting.remove(message);
    }
  }

  int size() {
    return waiting.size();
  }

  /** Returns what most devices wait for. Of equals, and of worn ones, the first asked for. */
  Optional<MessageFrame> take(long nowMs, long stepEndMs) {
    Demand best = null;
    int highest = RATIONED;
    for (Iterator<Demand> all = waiting.values().iterator(); all.hasNext(); ) {
      Demand demand = all.next();
      if (!demand.message.isHeld() || nowMs - demand.lastMs > STALE_MS) {
        all.remove();
        continue;
      }
      int priority = priority(nowMs, demand);
      if (best == null || priority > highest) {
        best = demand;
        highest = priority;
      }
    }
    if (best == null || (highest == RATIONED && wornFreeMs >= stepEndMs)) {
      run = 0;
      return Optional.empty();
    }
    boolean inSpiteOfCopies = highest == VOUCHED_FOR && best.message.copies() > 0;
    run = inSpiteOfCopies ? 0 : Math.min(LONG_RUN, run + 1);
    waiting.remove(best.message);
    best.message.answered();
    count(nowMs, best.message);
    return best.message.frame();
  }

  private int priority(long nowMs, Demand demand) {
    Stored message = demand.message;
    if (message.isVouchedFor() && isOursToSend(demand)) {
      return VOUCHED_FOR - message.answers();
    }
    if (nowMs < demand.firstUntilMs) {
      return FIRST_ENTRY;
    }
    // Outside a crowd, all the copies may have come from one side of us.
    boolean worn = message.copies() >= WORN && (message.answers() > 0 || load.isCrowded());
    return worn ? RATIONED : demand.requests - message.copies();
  }

  /**
   * In a crowd, a copy that was heard has probably served the askers. But it may be a flooder's
   * replay, so a relay whose radio is full anyway gives such messages a frame now and then.
   */
  private boolean isOursToSend(Demand demand) {
    Stored message = demand.message;
    if (!load.isCrowded()) {
      return message.answers() < VOUCHED_ANSWERS;
    }
    return message.answers() == 0
        && (message.copies() == 0 || (demand.requests > 1 && run >= LONG_RUN));
  }

  private void count(long nowMs, Stored message) {
    if (message.copies() < WORN) {
      message.copied();
    } else {
      double costMs = load.isCrowded() ? WORN_COST_IN_A_CROWD * wornFrameMs : wornFrameMs;
      wornFreeMs = Math.max(wornFreeMs, (double) nowMs) + costMs;
      wornFreeMs = Math.min(wornFreeMs, (double) (nowMs + LONGEST_OVERDRAFT_MS));
    }
  }
}
