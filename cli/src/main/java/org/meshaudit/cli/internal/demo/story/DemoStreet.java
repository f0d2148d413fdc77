package org.meshaudit.cli.internal.demo.story;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Device;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.ServiceData;
import org.meshaudit.protocol.internal.Frame;

/**
 * Real devices in rows, each of which hears those next to it, and a sniffer that hears them all.
 */
final class DemoStreet {
  private static final Duration STEP = Duration.ofMillis(100);
  private static final int TRIES_PER_STEP = 32;
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private static final class Phone {
    final Device device;
    final int row;
    final int column;
    final List<Event> events = new ArrayList<>();
    List<Bytes> onAir = List.of();

    Phone(Device device, int row, int column) {
      this.device = device;
      this.row = row;
      this.column = column;
    }

    int hopsTo(Phone other) {
      return Math.abs(row - other.row) + Math.abs(column - other.column);
    }
  }

  private final Instant start;
  private final Map<String, Phone> phones = new LinkedHashMap<>();
  private final Set<Bytes> messages = new LinkedHashSet<>();
  private final ByteArrayOutputStream capture = new ByteArrayOutputStream();
  private final DemoSniffer sniffer;
  private Instant now;

  DemoStreet(List<List<String>> rows, Instant start) throws IOException {
    this.start = start;
    now = start;
    sniffer = new DemoSniffer(capture);
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        String name = rows.get(row).get(column);
        Device device = Device.create(name, now);
        device.requireConsent(true);
        phones.put(name, new Phone(device, row, column));
      }
    }
  }

  Device device(String name) {
    return requireNonNull(phones.get(name)).device;
  }

  List<Device> devices() {
    return phones.values().stream().map(phone -> phone.device).toList();
  }

  int hops(Device one, Device other) {
    return phone(one).hopsTo(phone(other));
  }

  Instant now() {
    return now;
  }

  Duration elapsed() {
    return Duration.between(start, now);
  }

  /** Returns each message frame that has been on the air, dummies included. */
  List<Bytes> messages() {
    return List.copyOf(messages);
  }

  Bytes capture() {
    return Bytes.of(capture.toByteArray());
  }

  /** Runs the street until each device has an event of this kind, and reports them as they come. */
  <E extends Event> void await(Class<E> kind, List<Device> devices, BiConsumer<Device, E> report)
      throws IOException {
    List<Device> waiting = new ArrayList<>(devices);
    Instant deadline = now.plus(PATIENCE);
    while (!waiting.isEmpty()) {
      if (now.isAfter(deadline)) {
        throw new IllegalStateException(
            waiting.get(0).card().name()
                + " got no "
                + kind.getSimpleName()
                + " in "
                + PATIENCE.toMinutes()
                + " minutes");
      }
      step();
      for (Device device : List.copyOf(waiting)) {
        List<Event> events = phone(device).events;
        Optional<E> event = events.stream().filter(kind::isInstance).map(kind::cast).findFirst();
        if (event.isPresent()) {
          events.remove(event.get());
          waiting.remove(device);
          report.accept(device, event.get());
        }
      }
    }
  }

  /** Plays frames to one device, and returns all that it makes of them. */
  List<Event> play(Device device, List<Bytes> frames) {
    device.transmit(now, elapsed(), frames);
    return device.open(device.unopened());
  }

  /** Switches the radios off for a while. */
  void pause(Duration time) {
    now = now.plus(time);
    phones.values().forEach(phone -> phone.onAir = List.of());
  }

  private void step() throws IOException {
    now = now.plus(STEP);
    Map<Phone, List<Bytes>> heard = new LinkedHashMap<>();
    for (Phone phone : phones.values()) {
      heard.put(
          phone,
          phones.values().stream()
              .filter(other -> phone.hopsTo(other) == 1)
              .flatMap(other -> other.onAir.stream())
              .toList());
    }
    for (Map.Entry<Phone, List<Bytes>> hearing : heard.entrySet()) {
      Phone phone = hearing.getKey();
      phone.onAir = phone.device.transmit(now, elapsed(), hearing.getValue());
      phone.events.addAll(phone.device.open(TRIES_PER_STEP));
      for (Bytes frame : phone.onAir) {
        sniffer.advertise(now, phone.device.address(), ServiceData.DEFAULT.wrap(frame));
        if (Frame.parse(frame, Link.BLE)
            .filter(parsed -> parsed.kind() == Frame.Kind.MESSAGE)
            .isPresent()) {
          messages.add(frame);
        }
      }
    }
  }

  private Phone phone(Device device) {
    return requireNonNull(phones.get(device.card().name()));
  }
}
