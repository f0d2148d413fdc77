package org.meshaudit.crowd.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Every message of a run under the authors' rules, in order of birth. A message is known on the air
 * only by its index in the digest table. Indices are renumbered as <em>slots</em> in order of first
 * use, which keeps the sets of a short run short.
 */
final class IndexedMessages {
  static final int TABLE_BITS = 50_584;

  private static final int PHASE_STEPS = 600;

  final int[] born;
  final int[] origin;
  final int[] slot;

  /** How many earlier messages have the same slot. */
  final int[] rank;

  private final int[] phases;
  private final IntsByStep bySlot;
  private int slots;

  IndexedMessages(CrowdScenario scenario, RandomGenerator random) {
    phases = random.ints(scenario.devices(), 0, PHASE_STEPS).toArray();
    int period = scenario.protocol().sendSteps();
    IntsByStep senders = turns(period);
    int count = IntStream.range(0, scenario.steps()).map(step -> senders.size(step % period)).sum();
    born = new int[count];
    origin = new int[count];
    slot = new int[count];
    rank = new int[count];
    bySlot = new IntsByStep(Math.min(count, TABLE_BITS));
    int[] slotOfIndex = new int[TABLE_BITS];
    Arrays.fill(slotOfIndex, -1);
    int message = 0;
    for (int step = 0; step < scenario.steps(); step++) {
      for (int i = 0; i < senders.size(step % period); i++, message++) {
        int index = random.nextInt(TABLE_BITS);
        if (slotOfIndex[index] < 0) {
          slotOfIndex[index] = slots++;
        }
        born[message] = step;
        origin[message] = senders.get(step % period, i);
        slot[message] = slotOfIndex[index];
        rank[message] = bySlot.size(slot[message]);
        bySlot.add(slot[message], message);
      }
    }
  }

  /** Returns the devices whose turn it is, by the step modulo {@code period}. */
  IntsByStep turns(int period) {
    IntsByStep turns = new IntsByStep(period);
    for (int device = 0; device < phases.length; device++) {
      turns.add(phases[device] % period, device);
    }
    return turns;
  }

  int count() {
    return born.length;
  }

  int slots() {
    return slots;
  }

  int message(int inSlot, int ofRank) {
    return bySlot.get(inSlot, ofRank);
  }
}
