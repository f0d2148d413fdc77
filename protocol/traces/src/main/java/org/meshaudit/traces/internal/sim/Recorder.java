package org.meshaudit.traces.internal.sim;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.Letter;

/** Runs devices that are all in range of each other. Events wait for free air, so none collide. */
public final class Recorder {
  /** Every recording starts at the first moment of 2026, so that a seed fixes the whole file. */
  static final long START_MICROS = 1_767_225_600_000_000L;

  /** Who watches. */
  public enum Format {
    /** A link-layer sniffer. */
    PCAPNG,
    /** The snoop log of the first device. */
    BTSNOOP;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final RecordingPlan plan;
  private final AirObserver observer;
  private final List<SimulatedPhone> phones = new ArrayList<>();
  private final List<RecordingKeys.Message> messages = new ArrayList<>();
  private final FaultInjector injector;
  private final RandomGenerator misses;

  private Recorder(RecordingPlan plan, AirObserver observer) {
    this.plan = plan;
    this.observer = observer;
    SplittableRandom random = new SplittableRandom(plan.seed());
    injector = new FaultInjector(plan, random.split());
    misses = random.split();
    for (int i = 0; i < plan.devices(); i++) {
      phones.add(new SimulatedPhone(i, plan, START_MICROS, random.split()));
    }
  }

  /** Writes the capture, and returns the throwaway keys that open its messages. */
  public static RecordingKeys record(RecordingPlan plan, Format format, OutputStream out)
      throws IOException {
    AirObserver observer =
        format == Format.PCAPNG
            ? new Sniffer(plan, "trace record, seed " + plan.seed(), out)
            : new PhoneLog(plan, out, START_MICROS);
    return new Recorder(plan, observer).run();
  }

  private RecordingKeys run() throws IOException {
    if (phones.size() > 1) {
      phones.forEach(this::greetNeighbour);
    }
    Queue<SimulatedPhone> due =
        new PriorityQueue<>(
            Comparator.<SimulatedPhone>comparingLong(phone -> phone.nextEventMicros)
                .thenComparingInt(phone -> phone.index));
    due.addAll(phones);
    long end = START_MICROS + plan.length().toMillis() * 1000;
    long airFree = START_MICROS;
    while (due.element().nextEventMicros < end) {
      SimulatedPhone phone = due.remove();
      long now = Math.max(phone.nextEventMicros, airFree);
      for (Letter letter : phone.step(now).sent()) {
        messages.add(new RecordingKeys.Message(phone.index, neighbour(phone).index, letter.text()));
      }
      if (advertise(phone, now)) {
        airFree = now + AirObserver.EVENT_MICROS;
      }
      due.add(phone);
    }
    return new RecordingKeys(
        plan.link(), phones.stream().map(phone -> phone.identity).toList(), messages);
  }

  /** Each device sends two texts to the next, and cover traffic on all its other turns. */
  private void greetNeighbour(SimulatedPhone phone) {
    SimulatedPhone to = neighbour(phone);
    phone.node.befriend(to.identity.publicKey());
    to.node.befriend(phone.identity.publicKey());
    for (int i = 1; i <= 2; i++) {
      phone.node.send(to.identity.publicKey(), Bytes.utf8("text " + i + " from " + phone.index));
    }
  }

  private SimulatedPhone neighbour(SimulatedPhone phone) {
    return phones.get((phone.index + 1) % phones.size());
  }

  private boolean advertise(SimulatedPhone phone, long now) throws IOException {
    Bytes frame = phone.nextFrame();
    if (frame == null) {
      frame = injector.extra().orElse(Bytes.EMPTY);
    }
    Bytes onAir = phone.isMessage(frame) ? injector.apply(phone.index, frame) : frame;
    if (onAir.length() == 0) {
      return false;
    }
    Bytes data = plan.service().wrap(onAir);
    if (plan.has(Fault.NAME)) {
      data = Bytes.concat(data, Bytes.utf8("\011\011phone " + "%02d".formatted(phone.index)));
    }
    boolean missed = !observer.is(phone.index) && misses.nextDouble() < plan.loss();
    Transmission transmission = phone.transmit(now, data);
    if (!missed) {
      observer.observe(transmission);
    }
    for (SimulatedPhone other : phones) {
      if (other.index != phone.index && !(missed && observer.is(other.index))) {
        other.hear(frame);
      }
    }
    return true;
  }
}
