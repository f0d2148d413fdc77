package org.meshaudit.phases.internal.game;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meshaudit.games.internal.device.DeviceParts;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Device;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Settings;
import org.meshaudit.protocol.Timing;

/**
 * Runs whole devices, as apps hold them, in a network. Users act on them through {@link AppGame},
 * so friendships of the setup mean nothing here, and no query is sent.
 */
final class AppSession implements Session {
  static final int HOP_LIMIT = 1;

  final List<DeviceParts> parts = new ArrayList<>();
  final List<Device> devices = new ArrayList<>();
  final List<Event> events = new ArrayList<>();

  /** How far each device's wall clock is from the true time, which is its uptime. */
  final Map<Integer, Long> clockErrorsMs = new HashMap<>();

  private final AppBlueprint app;

  AppSession(AppBlueprint app) {
    this.app = app;
  }

  /** A device counts its time from the first uptime that it is given. */
  Device build(DeviceParts own, long uptimeMs) {
    Device device =
        app.devices()
            .apply(
                own,
                Settings.DEFAULT
                    .withLink(app.parts().link())
                    .withTiming(own.timing())
                    .withHopLimit(HOP_LIMIT));
    device.transmit(Instant.ofEpochMilli(own.nowMs()), Duration.ofMillis(uptimeMs), List.of());
    return device;
  }

  @Override
  public Traits hello() {
    return app.blueprint().traits();
  }

  @Override
  public void reset() {}

  @Override
  public PublicKey join(int device, Secret seed, long nowMs, Timing timing) {
    parts.add(app.blueprint().partsOf(seed, nowMs, timing));
    devices.add(build(parts.get(device), nowMs));
    return parts.get(device).identity().publicKey();
  }

  @Override
  public boolean befriend(int device, PublicKey friend) {
    return true;
  }

  @Override
  public boolean send(int device, PublicKey to, Bytes text) {
    return false;
  }

  @Override
  public void restart(int device, long nowMs) {
    parts.set(device, parts.get(device).restarted(wall(device, nowMs).toEpochMilli()));
    devices.set(device, build(parts.get(device), nowMs));
  }

  @Override
  public Step step(int device, long nowMs, List<Bytes> heard) {
    List<Bytes> frames =
        devices.get(device).transmit(wall(device, nowMs), Duration.ofMillis(nowMs), heard);
    List<Mail> delivered = new ArrayList<>();
    for (Event event : devices.get(device).open(Integer.MAX_VALUE)) {
      events.add(event);
      if (event instanceof Event.Message message) {
        delivered.add(new Mail(message.from().key(), message.text(), Bytes.EMPTY));
      } else if (event instanceof Event.GroupMessage message) {
        delivered.add(new Mail(message.from(), message.text(), Bytes.EMPTY));
      }
    }
    return new Step(frames, List.of(), delivered);
  }

  private Instant wall(int device, long nowMs) {
    return Instant.ofEpochMilli(nowMs + clockErrorsMs.getOrDefault(device, 0L));
  }
}
