package org.meshaudit.protocol;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.meshaudit.protocol.internal.MeshDevice;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.Streams;
import org.meshaudit.protocol.internal.relay.SimpleRelay;

/** Seeded devices that all hear one another, for tests. A step of the clock is a whole turn. */
public final class Mesh {
  public static final Instant START = Instant.parse("2030-05-01T12:00:00Z");
  public static final Duration TURN = Duration.ofSeconds(1);
  public static final Settings SETTINGS =
      Settings.DEFAULT.withTiming(new Timing(TURN, TURN, Duration.ofMinutes(1)));

  private final Settings settings;
  private final SplittableRandom random = new SplittableRandom(1);
  private final Map<Device, List<Event>> events = new LinkedHashMap<>();
  private final List<Bytes> recording = new ArrayList<>();
  private Instant now = START;

  public Mesh() {
    this(SETTINGS);
  }

  public Mesh(Settings settings) {
    this.settings = settings;
  }

  public Device device(String name) {
    Parts parts = Parts.hardened(settings.link()).withRelays(SimpleRelay.FACTORY);
    Streams streams =
        new Streams(
            Seeded.source(random.split()),
            Seeded.source(random.split()),
            Seeded.source(random.split()));
    Device device = MeshDevice.create(name, parts, settings, streams, now);
    events.put(device, new ArrayList<>());
    return device;
  }

  public static PublicKey key(Device device) {
    return device.card().key();
  }

  public static void meet(Device one, Device... others) {
    for (Device other : others) {
      one.add(other.card());
      other.add(one.card());
    }
  }

  /** Gives a turn to each device that has something waiting. The others skip their dummies. */
  public void turn() {
    List<Bytes> air = new ArrayList<>();
    for (Device device : events.keySet()) {
      if (device.waiting() > 0) {
        Step step = device.step(now.plus(TURN), List.of());
        events.get(device).addAll(step.events());
        air.add(lastFrame(step));
      }
    }
    now = now.plus(TURN);
    recording.addAll(air);
    events.forEach((device, seen) -> seen.addAll(hearOnly(device, air)));
  }

  /** Runs until nothing waits, and returns the number of turns. */
  public int settle() {
    int turns = 0;
    for (; events.keySet().stream().anyMatch(device -> device.waiting() > 0); turns++) {
      turn();
    }
    return turns;
  }

  /** Returns and forgets what has arrived at a device. */
  public List<Event> take(Device device) {
    return events.put(device, new ArrayList<>());
  }

  /** Takes a device out of range. */
  public void leave(Device device) {
    events.remove(device);
  }

  public List<Bytes> recording() {
    return List.copyOf(recording);
  }

  public Instant now() {
    return now;
  }

  public void pass(Duration time) {
    now = now.plus(time);
  }

  /** Uses up the device's turn first, so that nothing it queues on hearing leaves unrecorded. */
  private List<Event> hearOnly(Device device, List<Bytes> air) {
    List<Event> arrived = new ArrayList<>(device.step(now, List.of()).events());
    arrived.addAll(device.step(now, air).events());
    return arrived;
  }

  private static Bytes lastFrame(Step step) {
    return step.broadcast().get(step.broadcast().size() - 1);
  }
}
