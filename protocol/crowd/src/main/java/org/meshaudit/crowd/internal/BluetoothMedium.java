package org.meshaudit.crowd.internal;

import static org.meshaudit.crowd.internal.Bluetooth.FRAME_OFFSET_MICROS;
import static org.meshaudit.crowd.internal.Bluetooth.INTERVAL_MICROS;
import static org.meshaudit.crowd.internal.Bluetooth.MAX_DELAY_MICROS;
import static org.meshaudit.crowd.internal.Bluetooth.POINTER_MICROS;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.random.RandomGenerator;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.internal.relay.Pacing;

/**
 * Extended advertising, event by event. An event is a pointer on each primary channel and then the
 * frame on a random secondary one. Packets that overlap on a channel destroy each other at every
 * device in range of both, and a device is deaf during its own event. Times are in microseconds.
 */
final class BluetoothMedium implements Medium {
  private static final long STEP_MICROS = 1_000L * Pacing.TICK_MS;

  private record Event(AirFrame frame, long start, long end, int channel) {
    long frameStart() {
      return start + FRAME_OFFSET_MICROS;
    }
  }

  private final Bluetooth.Phy phy;
  private final FrameLoss frameLoss;
  private final RandomGenerator random;
  private final Scanners scanners;
  private final int longestEvent;
  private final List<Queue<AirFrame>> queues = new ArrayList<>();
  private final long[] nextEvent;

  /** By start. The first {@link #settled} are kept only for what they do to later ones. */
  private final List<Event> events = new ArrayList<>();

  private int settled;

  // For one event: who cannot read its pointer, and who cannot read its frame.
  private final long[] noPointer;
  private final long[] noFrame;

  BluetoothMedium(int devices, Bluetooth bluetooth, FrameLoss frameLoss, RandomGenerator random) {
    this.frameLoss = frameLoss;
    this.random = random;
    phy = bluetooth.phy();
    scanners = new Scanners(devices, bluetooth.scan(), random);
    longestEvent = FRAME_OFFSET_MICROS + phy.micros(Link.BLE.frameBytes());
    nextEvent = random.longs(devices, 0, INTERVAL_MICROS).toArray();
    for (int device = 0; device < devices; device++) {
      queues.add(new ArrayDeque<>());
    }
    noPointer = BitSets.empty(devices);
    noFrame = BitSets.empty(devices);
  }

  @Override
  public void queue(int step, AirFrame frame) {
    Queue<AirFrame> queue = queues.get(frame.sender());
    if (queue.size() < Radio.QUEUE_STEPS) {
      queue.add(frame);
    }
  }

  @Override
  public void play(int step, Topology topology, Observer observer) {
    long stepEnd = (step + 1) * STEP_MICROS;
    advertise(stepEnd, observer);
    // An event near the end of the step may yet collide with one of the next.
    for (; settled < events.size() && events.get(settled).end() <= stepEnd; settled++) {
      markCollisions(settled, topology);
      deliver(events.get(settled), topology, observer);
    }
    int past = 0;
    while (past < settled && events.get(past).end() < stepEnd - longestEvent) {
      past++;
    }
    events.subList(0, past).clear();
    settled -= past;
  }

  private void advertise(long stepEnd, Observer observer) {
    int first = events.size();
    for (int device = 0; device < nextEvent.length; device++) {
      long start = nextEvent[device];
      if (start >= stepEnd) {
        continue;
      }
      nextEvent[device] += INTERVAL_MICROS + random.nextInt(MAX_DELAY_MICROS + 1);
      AirFrame frame = queues.get(device).poll();
      if (frame != null) {
        long end = start + FRAME_OFFSET_MICROS + phy.micros(frame.bytes().length());
        events.add(new Event(frame, start, end, random.nextInt(Bluetooth.SECONDARY_CHANNELS)));
        observer.sent(frame);
      }
    }
    events.subList(first, events.size()).sort(Comparator.comparingLong(Event::start));
  }

  private void markCollisions(int index, Topology topology) {
    Arrays.fill(noPointer, 0);
    Arrays.fill(noFrame, 0);
    Event event = events.get(index);
    for (int i = index - 1; i >= 0 && events.get(i).start() > event.start() - longestEvent; i--) {
      markCollision(event, events.get(i), topology);
    }
    for (int i = index + 1; i < events.size() && events.get(i).start() < event.end(); i++) {
      markCollision(event, events.get(i), topology);
    }
  }

  private void markCollision(Event event, Event other, Topology topology) {
    int sender = other.frame().sender();
    // All send their pointers in one order and at one pitch, so they meet on every channel or none.
    if (Math.abs(other.start() - event.start()) < POINTER_MICROS) {
      topology.addHearers(sender, noPointer);
    }
    if (other.channel() == event.channel()
        && other.frameStart() < event.end()
        && other.end() > event.frameStart()) {
      topology.addHearers(sender, noFrame);
    }
    long pointer = scanners.pointerStart(sender, event.start());
    if (other.start() < pointer + POINTER_MICROS && other.end() > pointer) {
      BitSets.add(noPointer, sender);
    } else if (other.start() < event.end() && other.end() > event.frameStart()) {
      BitSets.add(noFrame, sender);
    }
  }

  private void deliver(Event event, Topology topology, Observer observer) {
    int sender = event.frame().sender();
    for (int i = topology.first[sender]; i < topology.first[sender + 1]; i++) {
      int word = topology.words[i];
      for (long bits = topology.masks[i] & ~noPointer[word]; bits != 0; bits &= bits - 1) {
        int device = BitSets.lowest(word, bits);
        long pointer = scanners.pointerStart(device, event.start());
        if (scanners.isListening(device, event.start(), pointer)) {
          scanners.follow(device, event.end());
          if (!BitSets.has(noFrame, device) && frameLoss.survives()) {
            observer.received(device, event.frame());
          }
        }
      }
    }
  }
}
