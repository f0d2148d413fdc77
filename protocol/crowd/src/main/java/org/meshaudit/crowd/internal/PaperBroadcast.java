package org.meshaudit.crowd.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.meshaudit.protocol.internal.Frame;

/**
 * The authors' smart broadcasting. One step holds all sends, then digests, requests, responses and
 * expiry. Under a send cap, digests and requests use up the radio's time but still act at once.
 */
final class PaperBroadcast {
  private final SimulatedCrowd simulation;
  private final Radio radio;
  private final IndexedMessages indexedMessages;
  private final IndexTables tables;
  private final SendQueue queue;

  /** Messages that wait for the radio, as {@code device << 16 | slot}. */
  private final IntsByStep delayed;

  /** For each device, what it holds or has asked for in the step {@link #claimedIn}. */
  private final long[][] claimed;

  private final int[] claimedIn;

  /** Whether whoever hears a device is also heard by it. */
  private final boolean mutual;

  private int usedWords;

  PaperBroadcast(SimulatedCrowd simulation, RandomGenerator random) {
    this.simulation = simulation;
    CrowdScenario scenario = simulation.scenario();
    radio = scenario.radio();
    mutual = !scenario.protocol().powerControl();
    indexedMessages = new IndexedMessages(scenario, random);
    tables = new IndexTables(simulation, indexedMessages);
    queue = new SendQueue(scenario);
    delayed = new IntsByStep(scenario.steps());
    claimed = new long[scenario.devices()][BitSets.words(indexedMessages.slots())];
    claimedIn = new int[scenario.devices()];
    Arrays.fill(claimedIn, -1);
  }

  void run() {
    int period = simulation.scenario().protocol().digestSteps();
    IntsByStep digests = indexedMessages.turns(period);
    int message = 0;
    for (int step = 0; step < simulation.scenario().steps(); step++) {
      for (;
          message < indexedMessages.count() && indexedMessages.born[message] == step;
          message++) {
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
        broadcast(TrafficKind.RESPONSE, device, slot, tables.rank(device, slot), step);
      }
      delayed.release(step);
      tables.expire(step);
      simulation.bandwidthMeter().closeBefore(step + 1);
    }
  }

  private void send(int message, int step) {
    int slot = indexedMessages.slot[message];
    usedWords = Math.max(usedWords, BitSets.words(slot + 1));
    tables.create(message);
    if (queue.join(indexedMessages.origin[message], step, 1) != SendQueue.NEVER) {
      broadcast(
          TrafficKind.MESSAGE,
          indexedMessages.origin[message],
          slot,
          indexedMessages.rank[message],
          step);
    }
  }

  private void broadcast(TrafficKind kind, int device, int slot, int rank, int step) {
    simulation.bandwidthMeter().charge(step, kind, device, radio.packetBytes());
    simulation
        .timeline()
        .at(step)
        .forEachHearer(
            device,
            hearer -> {
              if (simulation.frameLoss().survives()) {
                tables.receive(hearer, slot, rank, step);
              }
            });
  }

  /** Returns the union of what the neighbours ask for in reply. */
  private long[] shareDigest(int holder, int step) {
    int packets = packets(IndexedMessages.TABLE_BITS / Byte.SIZE, Frame.bodyBytes(radio.link()));
    long[] asked = new long[usedWords];
    if (BitSets.has(simulation.timeline().leaders(step), holder)
        && queue.join(holder, step, packets) != SendQueue.NEVER) {
      simulation
          .bandwidthMeter()
          .charge(step, TrafficKind.DIGEST, holder, (long) packets * radio.packetBytes());
      simulation
          .timeline()
          .at(step)
          .forEachHearer(holder, hearer -> request(hearer, holder, asked, step));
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
    FrameLoss frameLoss = simulation.frameLoss();
    boolean heard =
        (mutual || simulation.timeline().at(step).reaches(asker, holder))
            && queue.join(asker, step, 0) != SendQueue.NEVER;
    int indices = 0;
    for (int word = from; word < usedWords; word++) {
      long missing = offered[word] & ~mine[word];
      if (missing != 0) {
        missing = frameLoss.thin(missing);
        mine[word] |= missing;
        indices += Long.bitCount(missing);
        asked[word] |= heard ? frameLoss.thin(missing) : 0;
      }
    }
    int packets = packets(indices, radio.packetBytes() - Radio.HEADER_BYTES);
    if (packets > 0 && queue.join(asker, step, packets) != SendQueue.NEVER) {
      simulation
          .bandwidthMeter()
          .charge(step, TrafficKind.REQUEST, asker, indices + (long) packets * Radio.HEADER_BYTES);
    }
  }

  private void respond(int device, long[] asked, int step) {
    for (int word = 0; word < asked.length; word++) {
      if (asked[word] == 0) {
        continue;
      }
      if (radio.capped()) {
        for (long bits = asked[word]; bits != 0; bits &= bits - 1) {
          delayed.add(queue.join(device, step, 1), device << 16 | BitSets.lowest(word, bits));
        }
      } else {
        broadcastWord(device, word, asked[word], step);
      }
    }
  }

  /** Does what {@link #broadcast} does, for up to 64 responses at once. */
  private void broadcastWord(int device, int word, long slots, int step) {
    simulation
        .bandwidthMeter()
        .charge(
            step, TrafficKind.RESPONSE, device, (long) Long.bitCount(slots) * radio.packetBytes());
    simulation
        .timeline()
        .at(step)
        .forEachHearer(
            device,
            hearer -> {
              long fresh = simulation.frameLoss().thin(slots & ~tables.of(hearer)[word]);
              for (; fresh != 0; fresh &= fresh - 1) {
                int slot = BitSets.lowest(word, fresh);
                tables.receive(hearer, slot, tables.rank(device, slot), step);
              }
            });
  }

  private static int packets(int bytes, int perPacket) {
    return (bytes + perPacket - 1) / perPacket;
  }
}
