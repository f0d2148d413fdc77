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
  private final Postings postings;
  private final Arrivals arrivals;
  private final Agenda expiries;

  IndexTables(World world, Postings postings) {
    this.postings = postings;
    int devices = world.scenario().devices();
    arrivals = world.arrivals();
    held = new long[devices][Bits.words(postings.slots())];
    // The limit on messages keeps a slot's share near 40, far below 256.
    ranks = new byte[devices][postings.slots()];
    everHeld = new long[devices][Bits.words(postings.count())];
    fullWords = new int[devices];
    reached = new int[postings.count()];
    expiries = new Agenda(world.scenario().steps());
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
    int step = postings.born[message];
    arrivals.created(step);
    Bits.add(everHeld[postings.origin[message]], message);
    if (!Bits.has(held[postings.origin[message]], postings.slot[message])) {
      set(postings.origin[message], postings.slot[message], postings.rank[message], step);
    }
  }

  /** A device whose bit is already set takes the message for a duplicate, whatever it is. */
  void receive(int device, int slot, int rank, int step) {
    if (Bits.has(held[device], slot)) {
      return;
    }
    set(device, slot, rank, step);
    int message = postings.message(slot, rank);
    int born = postings.born[message];
    if (Bits.has(everHeld[device], message)) {
      arrivals.returned(born);
      return;
    }
    Bits.add(everHeld[device], message);
    arrivals.arrived(born, step, 1);
    if (++reached[message] == held.length - 1) {
      arrivals.reachedAll(born, step);
    }
  }

  void expire(int step) {
    for (int i = 0; i < expiries.size(step); i++) {
      int entry = expiries.get(step, i);
      int device = entry >>> 16;
      int slot = entry & 0xffff;
      Bits.remove(held[device], slot);
      fullWords[device] = Math.min(fullWords[device], slot / Long.SIZE);
    }
    expiries.release(step);
  }

  private void set(int device, int slot, int rank, int step) {
    Bits.add(held[device], slot);
    ranks[device][slot] = (byte) rank;
    expiries.add(step + Protocol.KEEP_STEPS, device << 16 | slot);
  }
}
