package org.meshaudit.crowd.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The authors' simple broadcasting, one message at a time. As with their other relay, a device that
 * holds a message's index takes it for a duplicate.
 */
final class SimpleBroadcast {
  private final SimulatedCrowd simulation;
  private final IndexedMessages indexedMessages;
  private final FramePacker packer;
  private final IntsByStep senders = new IntsByStep(RelaySettings.KEEP_STEPS);

  /** The devices that stored each message. */
  private final long[][] holders;

  SimpleBroadcast(SimulatedCrowd simulation, RandomGenerator random) {
    this.simulation = simulation;
    indexedMessages = new IndexedMessages(simulation.scenario(), random);
    packer = new FramePacker(simulation);
    holders = new long[indexedMessages.count()][];
  }

  void run() {
    for (int message = 0; message < indexedMessages.count(); message++) {
      packer.closeBefore(indexedMessages.born[message]);
      long[] before = holdersOfIndex(message);
      long[] after = before.clone();
      flood(indexedMessages.origin[message], indexedMessages.born[message], after);
      Arrays.setAll(after, word -> after[word] & ~before[word]);
      holders[message] = after;
    }
    packer.closeBefore(simulation.scenario().steps());
  }

  /** A flood takes seconds, so an index counts as held from a message's birth. */
  private long[] holdersOfIndex(int message) {
    long[] all = BitSets.empty(simulation.scenario().devices());
    for (int rank = 0; rank < indexedMessages.rank[message]; rank++) {
      int earlier = indexedMessages.message(indexedMessages.slot[message], rank);
      if (indexedMessages.born[message] - indexedMessages.born[earlier]
          <= RelaySettings.KEEP_STEPS) {
        Arrays.setAll(all, word -> all[word] | holders[earlier][word]);
      }
    }
    return all;
  }

  private void flood(int origin, int born, long[] held) {
    simulation.deliveryMeter().created(born);
    BitSets.add(held, origin);
    int end = Math.min(simulation.scenario().steps(), born + RelaySettings.KEEP_STEPS);
    int last = plan(origin, packer.originate(origin, born), born);
    int missing = simulation.scenario().devices() - 1;
    for (int step = born; step <= last && step < end; step++) {
      Topology topology = simulation.timeline().at(step);
      long[] leaders = simulation.timeline().leaders(step);
      int reached = 0;
      for (int at = 0; at < senders.size(step - born); at++) {
        int sender = senders.get(step - born, at);
        for (int i = topology.first[sender];
            i < topology.first[sender + 1] && reached < missing;
            i++) {
          int word = topology.words[i];
          long fresh = simulation.frameLoss().thin(topology.masks[i] & ~held[word]);
          held[word] |= fresh;
          reached += Long.bitCount(fresh);
          for (fresh &= leaders[word]; fresh != 0; fresh &= fresh - 1) {
            int device = BitSets.lowest(word, fresh);
            last = Math.max(last, plan(device, packer.respond(device, step + 1), born));
          }
        }
      }
      simulation.deliveryMeter().arrived(born, step, reached);
      missing -= reached;
      if (missing == 0) {
        simulation.deliveryMeter().reachedAll(born, step);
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
