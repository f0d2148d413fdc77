package org.meshaudit.crowd.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The authors' simple broadcasting, one message at a time. As with their other relay, a device that
 * holds a message's index takes it for a duplicate.
 */
final class SimpleBroadcast {
  private final World world;
  private final Postings postings;
  private final Airtime airtime;
  private final Agenda senders = new Agenda(Protocol.KEEP_STEPS);

  /** The devices that stored each message. */
  private final long[][] holders;

  SimpleBroadcast(World world, RandomGenerator random) {
    this.world = world;
    postings = new Postings(world.scenario(), random);
    airtime = new Airtime(world);
    holders = new long[postings.count()][];
  }

  void run() {
    for (int message = 0; message < postings.count(); message++) {
      airtime.closeBefore(postings.born[message]);
      long[] before = holdersOfIndex(message);
      long[] after = before.clone();
      flood(postings.origin[message], postings.born[message], after);
      Arrays.setAll(after, word -> after[word] & ~before[word]);
      holders[message] = after;
    }
    airtime.closeBefore(world.scenario().steps());
  }

  /** A flood takes seconds, so an index counts as held from a message's birth. */
  private long[] holdersOfIndex(int message) {
    long[] all = Bits.empty(world.scenario().devices());
    for (int rank = 0; rank < postings.rank[message]; rank++) {
      int earlier = postings.message(postings.slot[message], rank);
      if (postings.born[message] - postings.born[earlier] <= Protocol.KEEP_STEPS) {
        Arrays.setAll(all, word -> all[word] | holders[earlier][word]);
      }
    }
    return all;
  }

  private void flood(int origin, int born, long[] held) {
    world.arrivals().created(born);
    Bits.add(held, origin);
    int end = Math.min(world.scenario().steps(), born + Protocol.KEEP_STEPS);
    int last = plan(origin, airtime.originate(origin, born), born);
    int missing = world.scenario().devices() - 1;
    for (int step = born; step <= last && step < end; step++) {
      Topology topology = world.field().at(step);
      long[] leaders = world.field().leaders(step);
      int reached = 0;
      for (int at = 0; at < senders.size(step - born); at++) {
        int sender = senders.get(step - born, at);
        for (int i = topology.first[sender];
            i < topology.first[sender + 1] && reached < missing;
            i++) {
          int word = topology.words[i];
          long fresh = world.fading().thin(topology.masks[i] & ~held[word]);
          held[word] |= fresh;
          reached += Long.bitCount(fresh);
          for (fresh &= leaders[word]; fresh != 0; fresh &= fresh - 1) {
            int device = Bits.lowest(word, fresh);
            last = Math.max(last, plan(device, airtime.respond(device, step + 1), born));
          }
        }
      }
      world.arrivals().arrived(born, step, reached);
      missing -= reached;
      if (missing == 0) {
        world.arrivals().reachedAll(born, step);
        break;
      }
    }
    senders.clear();
  }

  /** Returns the step in which the frame leaves, or 0 if it is dropped. */
  private int plan(int device, int leaves, int born) {
    senders.add(leaves - born, device);
    return leaves == SendQueue.NEVER ? 0 : leaves;
  }
}
