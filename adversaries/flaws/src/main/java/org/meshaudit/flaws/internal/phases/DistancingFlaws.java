package org.meshaudit.flaws.internal.phases;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.meshaudit.games.internal.device.DeviceParts;
import org.meshaudit.phases.internal.game.AppBlueprint;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Contact;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.Device;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.RadioAddress;
import org.meshaudit.protocol.Settings;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.Streams;
import org.meshaudit.protocol.internal.relay.Relay;

/** Devices that can be picked out on the air, or that carry one thing over distancing. */
final class DistancingFlaws {
  private DistancingFlaws() {}

  static Device keepsAddress(DeviceParts own, Settings settings) {
    Device sound = AppBlueprint.assemble(own, settings);
    RadioAddress first = sound.address();
    return new ForwardingDevice(sound) {
      @Override
      public RadioAddress address() {
        return first;
      }
    };
  }

  static Device keepsTurn(DeviceParts own, Settings settings) {
    Streams sound = own.streams();
    long turnMs = sound.schedule().nextLong(settings.timing().sendRate().toMillis());
    AtomicLong startMs = new AtomicLong(own.nowMs());
    RandomSource sameTurn =
        new RandomSource() {
          @Override
          public long nextLong() {
            return sound.schedule().nextLong();
          }

          @Override
          public long nextLong(long periodMs) {
            return Math.floorMod(turnMs - startMs.get(), periodMs);
          }
        };
    return new ForwardingDevice(
        AppBlueprint.assemble(
            own, settings, new Streams(sound.cipher(), sameTurn, sound.relay()))) {
      private long firstUptimeMs = -1;

      @Override
      public List<Bytes> transmit(Instant now, Duration uptime, List<Bytes> heard) {
        // The device's own time starts at its first step.
        firstUptimeMs = firstUptimeMs < 0 ? uptime.toMillis() : firstUptimeMs;
        startMs.set(own.nowMs() + uptime.toMillis() - firstUptimeMs);
        return super.transmit(now, uptime, heard);
      }
    };
  }

  static Device keepsRelay(DeviceParts own, Settings settings) {
    Relay only =
        own.parts()
            .relays()
            .create(own.parts().link(), own.timing(), own.nowMs(), own.streams().relay());
    Parts parts = own.parts().withRelays((link, timing, nowMs, random) -> only);
    return AppBlueprint.assemble(own.withParts(parts), settings);
  }

  static Device keepsQueue(DeviceParts own, Settings settings) {
    List<Runnable> sends = new ArrayList<>();
    return new ForwardingDevice(AppBlueprint.assemble(own, settings)) {
      @Override
      public void send(PublicKey friend, Bytes text) {
        super.send(friend, text);
        sends.add(() -> real.send(friend, text));
      }

      @Override
      public RadioAddress distance(Instant now) {
        List<Runnable> unsent = sends.subList(Math.max(0, sends.size() - waiting()), sends.size());
        RadioAddress address = super.distance(now);
        unsent.forEach(Runnable::run);
        return address;
      }
    };
  }

  /** Wipes so thoroughly that it forgets when it did, and what it had delivered. */
  static Device forgetsTheTime(DeviceParts own, Settings settings) {
    return new ForwardingDevice(AppBlueprint.assemble(own, settings)) {
      @Override
      public RadioAddress distance(Instant now) {
        List<Contact> contacts = contacts();
        own.disk().set(null);
        real = AppBlueprint.assemble(own.restarted(now.toEpochMilli()), settings);
        contacts.forEach(contact -> add(new ContactCard(contact.name(), contact.key())));
        return address();
      }
    };
  }

  static Device noLifetime(DeviceParts own, Settings settings) {
    return AppBlueprint.assemble(own, settings.withLifetime(Duration.ofDays(365)));
  }

  /** Takes what it holds for expired when the clock goes back. */
  static Device emptiesRelay(DeviceParts own, Settings settings) {
    return new ForwardingDevice(AppBlueprint.assemble(own, settings)) {
      private Instant last = Instant.EPOCH;
      private Duration skipped = Duration.ZERO;

      @Override
      public List<Bytes> transmit(Instant now, Duration uptime, List<Bytes> heard) {
        skipped = now.isBefore(last) ? skipped.plus(settings.timing().keep()) : skipped;
        last = now;
        return super.transmit(now, uptime.plus(skipped), heard);
      }
    };
  }
}
