package org.meshaudit.games.internal.phases;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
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
  private final AppBlueprint app;

  AppSession(AppBlueprint app) {
    this.app = app;
  }

  Device build(DeviceParts own) {
    return app.devices()
        .apply(
            own,
            Settings.DEFAULT
                .withLink(app.parts().link())
                .withTiming(own.timing())
                .withHopLimit(HOP_LIMIT));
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
    devices.add(build(parts.get(device)));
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
  public Step step(int device, long nowMs, List<Bytes> heard) {
    org.meshaudit.protocol.Step step = devices.get(device).step(Instant.ofEpochMilli(nowMs), heard);
    List<Mail> delivered = new ArrayList<>();
    for (Event event : step.events()) {
      events.add(event);
      if (event instanceof Event.Message message) {
        delivered.add(new Mail(message.from().key(), message.text(), Bytes.EMPTY));
      } else if (event instanceof Event.GroupMessage message) {
        delivered.add(new Mail(message.from(), message.text(), Bytes.EMPTY));
      }
    }
    return new Step(step.broadcast(), List.of(), delivered);
  }
}
