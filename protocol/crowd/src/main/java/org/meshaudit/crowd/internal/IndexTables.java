package org.meshaudit.crowd.internal;

/**
 * Each device's table of indices under the authors' rules. It also tracks which message stands
 * behind each bit, which no device can see, so that delivery is counted by full identity.
 */
final class IndexTables {
  private final long[][] held;
  private final byte[][] ranks;
  private final long[][] everHeld;
  private final int[] reached;
  private final int[] fullWords;
  private final IndexedMessages indexedMessages;
  private final DeliveryMeter deliveryMeter;
  private final IntsByStep expiries;

  IndexTables(SimulatedCrowd simulation, IndexedMessages indexedMessages) {
    this.indexedMessages = indexedMessages;
    int devices = simulation.scenario().devices();
    deliveryMeter = simulation.deliveryMeter();
    held = new long[devices][BitSets.words(indexedMessages.slots())];
    // The limit on messages keeps a slot's share near 40, far below 256.
    ranks = new byte[devices][indexedMessages.slots()];
    everHeld = new long[devices][BitSets.words(indexedMessages.count())];
    fullWords = new int[devices];
    reached = new int[indexedMessages.count()];
    expiries = new IntsByStep(simulation.scenario().steps());
  }

  long[] of(int device) {
    return held[device];
  }

  /** Returns a word before which the device lacks nothing. Old slots are nearly always held. */
  int firstGap(int device) {
    while (fullWords[device] < held[device].length && held[device][fullWords[device]] == -1L) {
      fullWords[device]++;
    }
    return fullWords[device];
  }

  int rank(int device, int slot) {
    return ranks[device][slot] & 0xff;
  }

  void create(int message) {
    int step = indexedMessages.born[message];
    deliveryMeter.created(step);
    BitSets.add(everHeld[indexedMessages.origin[message]], message);
    if (!BitSets.has(held[indexedMessages.origin[message]], indexedMessages.slot[message])) {
      set(
          indexedMessages.origin[message],
          indexedMessages.slot[message],
          indexedMessages.rank[message],
          step);
    }
  }

  /** A device whose bit is already set takes the message for a duplicate, whatever it is. */
  void receive(int device, int slot, int rank, int step) {
    if (BitSets.has(held[device], slot)) {
      return;
    }
    set(device, slot, rank, step);
    int message = indexedMessages.message(slot, rank);
    int born = indexedMessages.born[message];
    if (BitSets.has(everHeld[device], message)) {
      deliveryMeter.returned(born);
      return;
    }
    BitSets.add(everHeld[device], message);
    deliveryMeter.arrived(born, step, 1);
    if (++reached[message] == held.length - 1) {
      deliveryMeter.reachedAll(born, step);
    }
  }

  void expire(int step) {
    for (int i = 0; i < expiries.size(step); i++) {
      int entry = expiries.get(step, i);
      int device = entry >>> 16;
      int slot = entry & 0xffff;
      BitSets.remove(held[device], slot);
      fullWords[device] = Math.min(fullWords[device], slot / Long.SIZE);
    }
    expiries.release(step);
  }

  private void set(int device, int slot, int rank, int step) {
    BitSets.add(held[device], slot);
    ranks[device][slot] = (byte) rank;
    expiries.add(step + RelaySettings.KEEP_STEPS, device << 16 | slot);
  }
}
