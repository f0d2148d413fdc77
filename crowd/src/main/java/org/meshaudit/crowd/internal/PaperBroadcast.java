package org.meshaudit.crowd.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.meshaudit.protocol.internal.Frame;

/**
 * The authors' smart broadcasting. One step holds all sends, then digests, requests, responses and
 * expiry. Under a send cap, digests and requests use up the radio's time but still act at once.
 */
final class PaperBroadcast {
  private final World world;
  private final Radio radio;
  private final Postings postings;
  private final IndexTables tables;
  private final SendQueue queue;

  /** Messages that wait for the radio, as {@code device << 16 | slot}. */
  private final Agenda delayed;

  /** For each device, what it holds or has asked for in the step {@link #claimedIn}. */
  private final long[][] claimed;

  private final int[] claimedIn;

  /** Whether whoever hears a device is also heard by it. */
  private final boolean mutual;

  private int usedWords;

  PaperBroadcast(World world, RandomGenerator random) {
    this.world = world;
    Scenario scenario = world.scenario();
    radio = scenario.radio();
    mutual = !scenario.protocol().powerControl();
    postings = new Postings(scenario, random);
    tables = new IndexTables(world, postings);
    queue = new SendQueue(scenario);
    delayed = new Agenda(scenario.steps());
    claimed = new long[scenario.devices()][Bits.words(postings.slots())];
    claimedIn = new int[scenario.devices()];
    Arrays.fill(claimedIn, -1);
  }

  void run() {
    int period = world.scenario().protocol().digestSteps();
    Agenda digests = postings.turns(period);
    int message = 0;
    for (int step = 0; step < world.scenario().steps(); step++) {
      for (; message < postings.count() && postings.born[message] == step; message++) {
        send(message, step);
      }
      long[][] asked = new long[digests.size(step % period)][];
      for (int i = 0; i < asked.length; i++) {
        asked[i] = shareDigest(digests.get(step % period, i), step);
      }
      for (int i = 0; i < asked.length; i++) {
        respond(digests.get(step % period, i), asked[i], step);
      }
      for (int i = 0; i < delayed.size(step); i++) {
        int device = delayed.get(step, i) >>> 16;
        int slot = delayed.get(step, i) & 0xffff;
        broadcast(Traffic.RESPONSE, device, slot, tables.rank(device, slot), step);
      }
      delayed.release(step);
      tables.expire(step);
      world.ledger().closeBefore(step + 1);
    }
  }

  private void send(int message, int step) {
    int slot = postings.slot[message];
    usedWords = Math.max(usedWords, Bits.words(slot + 1));
    tables.create(message);
    if (queue.join(postings.origin[message], step, 1) != SendQueue.NEVER) {
      broadcast(Traffic.MESSAGE, postings.origin[message], slot, postings.rank[message], step);
    }
  }

  private void broadcast(Traffic kind, int device, int slot, int rank, int step) {
    world.ledger().charge(step, kind, device, radio.packetBytes());
    world
        .field()
        .at(step)
        .forEachHearer(
            device,
            hearer -> {
              if (world.fading().survives()) {
                tables.receive(hearer, slot, rank, step);
              }
            });
  }

  /** Returns the union of what the neighbours ask for in reply. */
  private long[] shareDigest(int holder, int step) {
    int packets = packets(Postings.TABLE_BITS / Byte.SIZE, Frame.bodyBytes(radio.link()));
    long[] asked = new long[usedWords];
    if (Bits.has(world.field().leaders(step), holder)
        && queue.join(holder, step, packets) != SendQueue.NEVER) {
      world.ledger().charge(step, Traffic.DIGEST, holder, (long) packets * radio.packetBytes());
      world.field().at(step).forEachHearer(holder, hearer -> request(hearer, holder, asked, step));
    }
    return asked;
  }

  private void request(int asker, int holder, long[] asked, int step) {
    long[] mine = claimed[asker];
    int from = tables.firstGap(asker);
    if (claimedIn[asker] != step) {
      claimedIn[asker] = step;
      System.arraycopy(tables.of(asker), from, mine, from, usedWords - from);
    }
    long[] offered = tables.of(holder);
    Fading fading = world.fading();
    boolean heard =
        (mutual || world.field().at(step).reaches(asker, holder))
            && queue.join(asker, step, 0) != SendQueue.NEVER;
    int indices = 0;
    for (int word = from; word < usedWords; word++) {
      long missing = offered[word] & ~mine[word];
      if (missing != 0) {
        missing = fading.thin(missing);
        mine[word] |= missing;
        indices += Long.bitCount(missing);
        asked[word] |= heard ? fading.thin(missing) : 0;
      }
    }
    int packets = packets(indices, radio.packetBytes() - Radio.HEADER_BYTES);
    if (packets > 0 && queue.join(asker, step, packets) != SendQueue.NEVER) {
      world
          .ledger()
          .charge(step, Traffic.REQUEST, asker, indices + (long) packets * Radio.HEADER_BYTES);
    }
  }

  private void respond(int device, long[] asked, int step) {
    for (int word = 0; word < asked.length; word++) {
      if (asked[word] == 0) {
        continue;
      }
      if (radio.capped()) {
        for (long bits = asked[word]; bits != 0; bits &= bits - 1) {
          delayed.add(queue.join(device, step, 1), device << 16 | Bits.lowest(word, bits));
        }
      } else {
        broadcastWord(device, word, asked[word], step);
      }
    }
  }

  /** Does what {@link #broadcast} does, for up to 64 responses at once. */
  private void broadcastWord(int device, int word, long slots, int step) {
    world
        .ledger()
        .charge(step, Traffic.RESPONSE, device, (long) Long.bitCount(slots) * radio.packetBytes());
    world
        .field()
        .at(step)
        .forEachHearer(
            device,
            hearer -> {
              long fresh = world.fading().thin(slots & ~tables.of(hearer)[word]);
              for (; fresh != 0; fresh &= fresh - 1) {
                int slot = Bits.lowest(word, fresh);
                tables.receive(hearer, slot, tables.rank(device, slot), step);
              }
            });
  }

  private static int packets(int bytes, int perPacket) {
    return (bytes + perPacket - 1) / perPacket;
  }
}
