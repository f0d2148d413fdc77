package org.meshaudit.crowd.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import org.meshaudit.protocol.internal.relay.MessageStore;
import org.meshaudit.protocol.internal.relay.Pacing;

/**
 * One message on its way through a crowd of hardened relays: {@link SmartRelay}, on sets of
 * devices. Every holder drops it when its origin does, a little earlier than a real one would.
 */
final class Wave {
  /** The share of the devices that a message reached, and how long that took them on average. */
  record Reach(double share, double meanSteps) {}

  private static final int PERIODIC = 1 << 16;

  private final World world;
  private final Rhythm rhythm;
  private final Digests digests;
  private final Airtime airtime;
  private final Fading fading;
  private final Askers askers;
  private final int lifetime;
  private final long[] held;
  private final long[] unoffered;
  private final long[] answering;

  /** Row n holds the holders that have heard the message listed more than n times. */
  private final long[][] listed;

  // Frames by the age at which they are heard. A request is device << 16 | holder.
  private final Agenda messages = new Agenda(Protocol.KEEP_STEPS);
  private final Agenda listings = new Agenda(Protocol.KEEP_STEPS);
  private final Agenda requests = new Agenda(Protocol.KEEP_STEPS);

  private final IntConsumer lister = this::listInDigest;
  private int born;
  private int step;
  private int lastHeard;

  Wave(World world, Rhythm rhythm, Digests digests, Airtime airtime, RandomGenerator random) {
    this.world = world;
    this.rhythm = rhythm;
    this.digests = digests;
    this.airtime = airtime;
    fading = world.fading();
    int devices = world.scenario().devices();
    askers = new Askers(devices, this::request, random);
    double untilFull = MessageStore.MAX_HELD / world.scenario().messagesPerStep();
    lifetime = (int) Math.min(Protocol.KEEP_STEPS, untilFull);
    held = Bits.empty(devices);
    unoffered = Bits.empty(devices);
    answering = Bits.empty(devices);
    listed = new long[Pacing.ENOUGH_OFFERS][held.length];
  }

  Reach follow(int origin, int birth) {
    start(origin, birth);
    int devices = world.scenario().devices();
    int holders = 1;
    long waited = 0;
    boolean offersLeft = true;
    int end = Math.min(world.scenario().steps(), born + lifetime);
    for (; step < end && (holders < devices || offersLeft || step <= lastHeard); step++) {
      askers.begin(step - born, rhythm.neighbours(step));
      int reached = step > born ? hear(world.field().at(step - 1)) : 0;
      holders += reached;
      waited += (long) reached * (step - born);
      world.arrivals().arrived(born, step, reached);
      if (reached > 0 && holders == devices) {
        world.arrivals().reachedAll(born, step);
      }
      digests.draw(step, lister);
      offersLeft = (offersLeft || reached > 0) && offer();
      askers.act(rhythm.awake[step]);
    }
    return new Reach((double) holders / devices, (double) waited / holders);
  }

  private void start(int origin, int birth) {
    born = birth;
    step = birth;
    lastHeard = birth;
    askers.reset();
    List.of(messages, listings, requests).forEach(Agenda::clear);
    Arrays.fill(held, 0);
    Arrays.fill(unoffered, 0);
    for (long[] row : listed) {
      Arrays.fill(row, 0);
    }
    Bits.add(held, origin);
    Bits.add(unoffered, origin);
    world.arrivals().created(born);
    transmit(messages, airtime.originate(origin, born), origin);
  }

  /** Returns how many devices got the message. */
  private int hear(Topology topology) {
    int age = step - born;
    int reached = 0;
    for (int i = 0; i < messages.size(age); i++) {
      reached += hearMessage(topology, messages.get(age, i));
    }
    for (int i = 0; i < listings.size(age); i++) {
      hearListing(topology, listings.get(age, i) % PERIODIC, listings.get(age, i) >= PERIODIC);
    }
    for (int i = 0; i < requests.size(age); i++) {
      hearRequest(topology, requests.get(age, i) >>> 16, requests.get(age, i) & 0xffff);
    }
    for (int i = 0; i < requests.size(age); i++) {
      int holder = requests.get(age, i) & 0xffff;
      if (Bits.has(answering, holder)) {
        Bits.remove(answering, holder);
        transmit(messages, airtime.respond(holder, step), holder);
      }
    }
    return reached;
  }

  private int hearMessage(Topology topology, int sender) {
    int reached = 0;
    for (int i = topology.first[sender]; i < topology.first[sender + 1]; i++) {
      int word = topology.words[i];
      long fresh = fading.thin(topology.masks[i]) & ~held[word];
      held[word] |= fresh;
      unoffered[word] |= fresh;
      askers.arrived(word, fresh);
      reached += Long.bitCount(fresh);
    }
    return reached;
  }

  private void hearListing(Topology topology, int sender, boolean periodic) {
    for (int i = topology.first[sender]; i < topology.first[sender + 1]; i++) {
      int word = topology.words[i];
      long hearers = fading.thin(topology.masks[i]);
      long carry = hearers & held[word];
      for (long[] row : listed) {
        long before = row[word];
        row[word] |= carry;
        carry &= before;
      }
      long lacking = hearers & ~held[word];
      for (long bits = periodic ? lacking : 0; bits != 0; bits &= bits - 1) {
        int device = Bits.lowest(word, bits);
        if (Pacing.areFew(rhythm.neighbours(step)[device])) {
          lacking &= ~(1L << device);
          request(device, sender);
        }
      }
      if (lacking != 0) {
        askers.offered(word, lacking, sender);
      }
    }
  }

  private void hearRequest(Topology topology, int sender, int holder) {
    for (int i = topology.first[sender]; i < topology.first[sender + 1]; i++) {
      int word = topology.words[i];
      long hearers = fading.thin(topology.masks[i]);
      askers.requestedByAnother(word, hearers);
      answering[word] |= word == holder >>> 6 ? hearers & (1L << holder) : 0;
    }
  }

  private void listInDigest(int device) {
    if (Bits.has(held, device)) {
      listings.add(step + 1 - born, device + PERIODIC);
    }
  }

  /** Returns whether any device has yet to decide about its offer. */
  private boolean offer() {
    long[] awake = rhythm.awake[step];
    long[] leaders = world.field().leaders(step);
    long[] enough = listed[listed.length - 1];
    long left = 0;
    for (int word = 0; word < held.length; word++) {
      long willing = unoffered[word] & ~enough[word] & leaders[word];
      unoffered[word] = willing & ~awake[word];
      left |= unoffered[word];
      for (long bits = willing & awake[word]; bits != 0; bits &= bits - 1) {
        int device = Bits.lowest(word, bits);
        transmit(listings, airtime.offer(device, step), device);
      }
    }
    return left != 0;
  }

  private void request(int device, int holder) {
    transmit(requests, airtime.request(device, step), device << 16 | holder);
  }

  private void transmit(Agenda frames, int leaves, int frame) {
    if (leaves != SendQueue.NEVER) {
      frames.add(leaves + 1 - born, frame);
      lastHeard = Math.max(lastHeard, leaves + 1);
    }
  }
}
