package org.meshaudit.crowd.internal;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Frame;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.relay.Pacing;
import org.meshaudit.protocol.internal.relay.Relay;
import org.meshaudit.protocol.internal.relay.SimpleRelay;
import org.meshaudit.protocol.internal.relay.SmartRelay;

/**
 * A crowd of the protocol's own relays, which exchange real frames. It is what the fast model is
 * tested against. Relays hold no keys, so a ciphertext here is a number and padding.
 */
final class RealRelays {
  private record Sent(int device, TrafficKind kind, Bytes frame) {}

  private final SimulatedCrowd simulation;
  private final Radio radio;
  private final IntsByStep turns;
  private final SendQueue queue;
  private final List<Relay> relays = new ArrayList<>();
  private final List<List<Bytes>> inboxes = new ArrayList<>();
  private final Map<Integer, List<Sent>> departures = new HashMap<>();
  private final List<BitSet> holders = new ArrayList<>();
  private final List<Integer> births = new ArrayList<>();

  RealRelays(SimulatedCrowd simulation, SplittableRandom random) {
    this.simulation = simulation;
    CrowdScenario scenario = simulation.scenario();
    radio = scenario.radio();
    turns = HardenedBroadcast.turns(scenario, random);
    queue = new SendQueue(scenario);
    Relay.Factory factory =
        scenario.protocol().relay() == RelaySettings.Broadcast.SIMPLE
            ? SimpleRelay.FACTORY
            : SmartRelay::new;
    for (int device = 0; device < scenario.devices(); device++) {
      SplittableRandom own = random.split();
      relays.add(
          factory.create(
              radio.link(),
              scenario.protocol().timing(),
              0,
              RandomSource.of(own::nextLong, own::nextInt)));
      inboxes.add(new ArrayList<>());
    }
  }

  void run() {
    for (int step = 0; step < simulation.scenario().steps(); step++) {
      BitSet originating = new BitSet();
      for (int i = 0; i < turns.size(step); i++) {
        originating.set(turns.get(step, i));
      }
      for (int device = 0; device < relays.size(); device++) {
        step(device, step, originating.get(device));
      }
      for (Sent sent : departures.getOrDefault(step, List.of())) {
        simulation
            .bandwidthMeter()
            .charge(step, sent.kind(), sent.device(), radio.cost(sent.frame().length()));
        simulation
            .timeline()
            .at(step)
            .forEachHearer(
                sent.device(),
                hearer -> {
                  if (simulation.frameLoss().survives()) {
                    inboxes.get(hearer).add(sent.frame());
                  }
                });
      }
      departures.remove(step);
      simulation.bandwidthMeter().closeBefore(step + 1);
    }
  }

  private void step(int device, int step, boolean originates) {
    long nowMs = (step + 1L) * Pacing.TICK_MS;
    Relay relay = relays.get(device);
    for (Bytes ciphertext : relay.hear(nowMs, inboxes.get(device))) {
      arrived(device, ciphertext.asBuffer().getInt(), step);
    }
    inboxes.get(device).clear();
    Bytes own = originates ? create(device, step) : Bytes.EMPTY;
    if (originates) {
      relay.originate(nowMs, own);
    }
    for (Bytes frame : relay.transmit(nowMs)) {
      int leaves = queue.join(device, step, 1);
      if (leaves != SendQueue.NEVER) {
        Sent sent = new Sent(device, kind(frame, own), frame);
        departures.computeIfAbsent(leaves, later -> new ArrayList<>()).add(sent);
      }
    }
  }

  private Bytes create(int device, int step) {
    byte[] ciphertext =
        ByteBuffer.allocate(Frame.bodyBytes(radio.link())).putInt(births.size()).array();
    BitSet origin = new BitSet();
    origin.set(device);
    holders.add(origin);
    births.add(step);
    simulation.deliveryMeter().created(step);
    return Bytes.of(ciphertext);
  }

  private void arrived(int device, int message, int step) {
    BitSet reached = holders.get(message);
    int born = births.get(message);
    if (reached.get(device)) {
      simulation.deliveryMeter().returned(born);
      return;
    }
    reached.set(device);
    simulation.deliveryMeter().arrived(born, step, 1);
    if (reached.cardinality() == relays.size()) {
      simulation.deliveryMeter().reachedAll(born, step);
    }
  }

  private TrafficKind kind(Bytes bytes, Bytes own) {
    Frame frame = Frame.parse(bytes, radio.link()).orElseThrow();
    return switch (frame.kind()) {
      case MESSAGE -> frame.body().equals(own) ? TrafficKind.MESSAGE : TrafficKind.RESPONSE;
      case DIGEST -> frame.body().get(0) == 0 ? TrafficKind.OFFER : TrafficKind.DIGEST;
      case REQUEST -> TrafficKind.REQUEST;
    };
  }
}
