package org.meshaudit.crowd.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.relay.Pacing;
import org.meshaudit.protocol.internal.relay.Relay;
import org.meshaudit.protocol.internal.relay.RelayFrame;
import org.meshaudit.protocol.internal.relay.SimpleRelay;
import org.meshaudit.protocol.internal.relay.SmartRelay;

/** A crowd of the protocol's own relays, which exchange real frames through a {@link Medium}. */
final class RealRelays implements Medium.Observer {
  private final SimulatedCrowd simulation;
  private final CrowdScenario scenario;
  private final IntsByStep turns;
  private final Medium medium;
  private final int hostile;
  private final AirMeter airMeter;
  private final MessageLog log;
  private final List<Relay> relays = new ArrayList<>();
  private final List<List<AirFrame>> inboxes = new ArrayList<>();
  private int step;

  RealRelays(SimulatedCrowd simulation, SplittableRandom random) {
    this.simulation = simulation;
    scenario = simulation.scenario();
    turns = HardenedBroadcast.turns(scenario, random);
    hostile = scenario.hostile().isEmpty() ? -1 : simulation.timeline().middleDevice();
    for (int device = 0; device < scenario.devices(); device++) {
      relays.add(relay(device, random.split()));
      inboxes.add(new ArrayList<>());
    }
    Bluetooth bluetooth = scenario.radio().bluetooth().orElse(null);
    medium =
        bluetooth == null
            ? new IdealMedium(scenario, simulation.frameLoss())
            : new BluetoothMedium(
                scenario.devices(), bluetooth, simulation.frameLoss(), random.split());
    airMeter = new AirMeter(scenario, simulation.timeline().at(0), hostile);
    log = new MessageLog(simulation, airMeter);
  }

  static void requireSupported(CrowdScenario scenario) {
    RelaySettings protocol = scenario.protocol();
    if (protocol.cliques() && protocol.relay() != RelaySettings.Broadcast.HARDENED) {
      throw new SettingsException("on real frames, only the hardened relay has cliques");
    }
    if (protocol.relay() == RelaySettings.Broadcast.PAPER
        && scenario.radio().bluetooth().isEmpty()) {
      throw new SettingsException("the paper's relay has real frames only on the Bluetooth radio");
    }
  }

  AirStatistics run() {
    for (step = 0; step < scenario.steps(); step++) {
      BitSet originating = new BitSet();
      for (int i = 0; i < turns.size(step); i++) {
        originating.set(turns.get(step, i));
      }
      for (int device = 0; device < relays.size(); device++) {
        act(device, originating.get(device) && device != hostile);
      }
      medium.play(step, simulation.timeline().at(step), this);
      simulation.bandwidthMeter().closeBefore(step + 1);
    }
    return airMeter.total();
  }

  @Override
  public void sent(AirFrame frame) {
    int cost = scenario.radio().cost(frame.bytes().length());
    simulation.bandwidthMeter().charge(step, frame.kind(), frame.sender(), cost);
    airMeter.sent(frame.sender(), simulation.timeline().at(step));
  }

  @Override
  public void received(int device, AirFrame frame) {
    inboxes.get(device).add(frame);
    airMeter.received(device, frame.sender());
  }

  private Relay relay(int device, SplittableRandom own) {
    Radio radio = scenario.radio();
    Timing timing = scenario.protocol().timing();
    RandomSource random = RandomSource.of(own::nextLong, own::nextInt);
    if (device == hostile) {
      return new Heckler(radio.link(), scenario.hostile(), own);
    }
    return switch (scenario.protocol().relay()) {
      case SIMPLE -> SimpleRelay.FACTORY.create(radio.link(), timing, 0, random);
      case PAPER -> new PaperRelay(device, radio.link(), timing, random);
      case HARDENED -> new SmartRelay(radio.link(), timing, 0, random, radio.framesPerSecond());
    };
  }

  private void act(int device, boolean originates) {
    long nowMs = (step + 1L) * Pacing.TICK_MS;
    Relay relay = relays.get(device);
    for (Bytes ciphertext : hear(relay, nowMs, inboxes.get(device))) {
      log.arrived(device, ciphertext, step);
    }
    inboxes.get(device).clear();
    if (originates) {
      relay.originate(nowMs, log.create(device, step));
    }
    if (relay instanceof SmartRelay smart
        && !BitSets.has(simulation.timeline().leaders(step), device)) {
      smart.withholdOffers();
    }
    for (Bytes frame : relay.transmit(nowMs)) {
      medium.queue(step, log.read(device, frame));
    }
  }

  private static List<Bytes> hear(Relay relay, long nowMs, List<AirFrame> inbox) {
    if (!(relay instanceof SmartRelay smart)) {
      return relay.hear(nowMs, inbox.stream().map(AirFrame::bytes).toList());
    }
    List<RelayFrame> frames = new ArrayList<>(inbox.size());
    for (AirFrame frame : inbox) {
      if (frame.parsed() != null) {
        frames.add(frame.parsed());
      }
    }
    return smart.hearParsed(nowMs, frames);
  }
}
