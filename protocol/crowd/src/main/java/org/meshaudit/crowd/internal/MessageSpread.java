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
final class MessageSpread {
  /** The share of the devices that a message reached, and how long that took them on average. */
  record Reach(double share, double meanSteps) {}

  private static final int PERIODIC = 1 << 16;

  private final SimulatedCrowd simulation;
  private final WakeSchedule wakeSchedule;
  private final DigestTraffic digests;
  private final FramePacker packer;
  private final FrameLoss frameLoss;
  private final WaitingDevices waitingDevices;
  private final int lifetime;
  private final long[] held;
  private final long[] unoffered;
  private final long[] answering;

  /** Row n holds the holders that have heard the message listed more than n times. */
  private final long[][] listed;

  // Frames by the age at which they are heard. A request is device << 16 | holder.
  private final IntsByStep messages = new IntsByStep(RelaySettings.KEEP_STEPS);
  private final IntsByStep listings = new IntsByStep(RelaySettings.KEEP_STEPS);
  private final IntsByStep requests = new IntsByStep(RelaySettings.KEEP_STEPS);

  private final IntConsumer lister = this::listInDigest;
  private int born;
  private int step;
  private int lastHeard;

  MessageSpread(
      SimulatedCrowd simulation,
      WakeSchedule wakeSchedule,
      DigestTraffic digests,
      FramePacker packer,
      RandomGenerator random) {
    this.simulation = simulation;
    this.wakeSchedule = wakeSchedule;
    this.digests = digests;
    this.packer = packer;
    frameLoss = simulation.frameLoss();
    int devices = simulation.scenario().devices();
    waitingDevices = new WaitingDevices(devices, this::request, random);
    double untilFull = MessageStore.MAX_HELD / simulation.scenario().messagesPerStep();
    lifetime = (int) Math.min(RelaySettings.KEEP_STEPS, untilFull);
    held = BitSets.empty(devices);
    unoffered = BitSets.empty(devices);
    answering = BitSets.empty(devices);
    listed = new long[Pacing.ENOUGH_OFFERS][held.length];
  }

  Reach follow(int origin, int birth) {
    start(origin, birth);
    int devices = simulation.scenario().devices();
    int holders = 1;
    long waited = 0;
    boolean offersLeft = true;
    int end = Math.min(simulation.scenario().steps(), born + lifetime);
    for (; step < end && (holders < devices || offersLeft || step <= lastHeard); step++) {
      waitingDevices.begin(step - born, wakeSchedule.neighbours(step));
      int reached = step > born ? hear(simulation.timeline().at(step - 1)) : 0;
      holders += reached;
      waited += (long) reached * (step - born);
      simulation.deliveryMeter().arrived(born, step, reached);
      if (reached > 0 && holders == devices) {
        simulation.deliveryMeter().reachedAll(born, step);
      }
      digests.draw(step, lister);
      offersLeft = (offersLeft || reached > 0) && offer();
      waitingDevices.act(wakeSchedule.awake[step]);
    }
    return new Reach((double) holders / devices, (double) waited / holders);
  }

  private void start(int origin, int birth) {
    born = birth;
    step = birth;
    lastHeard = birth;
    waitingDevices.reset();
    List.of(messages, listings, requests).forEach(IntsByStep::clear);
    Arrays.fill(held, 0);
    Arrays.fill(unoffered, 0);
    for (long[] row : listed) {
      Arrays.fill(row, 0);
    }
    BitSets.add(held, origin);
    BitSets.add(unoffered, origin);
    simulation.deliveryMeter().created(born);
    packer.originate(origin, born);
    transmit(messages, origin);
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
      if (BitSets.has(answering, holder)) {
        BitSets.remove(answering, holder);
        packer.respond(holder, step);
        transmit(messages, holder);
      }
    }
    return reached;
  }

  private int hearMessage(Topology topology, int sender) {
    int reached = 0;
    for (int i = topology.first[sender]; i < topology.first[sender + 1]; i++) {
      int word = topology.words[i];
      long fresh = frameLoss.thin(topology.masks[i]) & ~held[word];
      held[word] |= fresh;
      unoffered[word] |= fresh;
      waitingDevices.arrived(word, fresh);
      reached += Long.bitCount(fresh);
    }
    return reached;
  }

  private void hearListing(Topology topology, int sender, boolean periodic) {
    for (int i = topology.first[sender]; i < topology.first[sender + 1]; i++) {
      int word = topology.words[i];
      long hearers = frameLoss.thin(topology.masks[i]);
      long carry = hearers & held[word];
      for (long[] row : listed) {
        long before = row[word];
        row[word] |= carry;
        carry &= before;
      }
      long lacking = hearers & ~held[word];
      if (lacking != 0) {
        waitingDevices.offered(word, lacking, sender);
      }
      for (long bits = periodic ? lacking : 0; bits != 0; bits &= bits - 1) {
        int device = BitSets.lowest(word, bits);
        if (Pacing.isSmallMesh(wakeSchedule.neighbours(step)[device], digests.held(step))) {
          waitingDevices.ask(device);
        }
      }
    }
  }

  private void hearRequest(Topology topology, int sender, int holder) {
    for (int i = topology.first[sender]; i < topology.first[sender + 1]; i++) {
      int word = topology.words[i];
      long hearers = frameLoss.thin(topology.masks[i]);
      waitingDevices.requestedByAnother(word, hearers);
      answering[word] |= word == holder >>> 6 ? hearers & (1L << holder) : 0;
    }
  }

  private void listInDigest(int device) {
    if (BitSets.has(held, device)) {
      listings.add(step + 1 - born, device + PERIODIC);
    }
  }

  /** Returns whether any device has yet to decide about its offer. */
  private boolean offer() {
    long[] awake = wakeSchedule.awake[step];
    long[] leaders = simulation.timeline().leaders(step);
    long[] enough = listed[listed.length - 1];
    long left = 0;
    for (int word = 0; word < held.length; word++) {
      long willing = unoffered[word] & ~enough[word] & leaders[word];
      unoffered[word] = willing & ~awake[word];
      left |= unoffered[word];
      for (long bits = willing & awake[word]; bits != 0; bits &= bits - 1) {
        int device = BitSets.lowest(word, bits);
        packer.offer(device, step);
        transmit(listings, device);
      }
    }
    return left != 0;
  }

  private void request(int device, int holder) {
    packer.request(device, step);
    transmit(requests, device << 16 | holder);
  }

  private void transmit(IntsByStep frames, int frame) {
    frames.add(step + 1 - born, frame);
    lastHeard = step + 1;
  }
}
