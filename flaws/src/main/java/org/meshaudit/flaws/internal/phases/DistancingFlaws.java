package org.meshaudit.flaws.internal.phases;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.DeviceParts;
import org.meshaudit.games.internal.phases.AppBlueprint;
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

/** Devices that carry one thing over distancing. */
final class DistancingFlaws {
  private DistancingFlaws() {}

  static Device keepsAddress(DeviceParts kit, Settings settings) {
    Device sound = AppBlueprint.assemble(kit, settings);
    RadioAddress first = sound.address();
    return new ForwardingDevice(sound) {
      @Override
      public RadioAddress address() {
        return first;
      }
    };
  }

  static Device keepsTurn(DeviceParts kit, Settings settings) {
    Streams sound = kit.streams();
    long turnMs = sound.schedule().nextLong(settings.timing().sendRate().toMillis());
    AtomicLong startMs = new AtomicLong(kit.nowMs());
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
            kit, settings, new Streams(sound.cipher(), sameTurn, sound.relay()))) {
      @Override
      public RadioAddress distance(Instant now) {
        startMs.set(now.toEpochMilli());
        return super.distance(now);
      }
    };
  }

  static Device keepsRelay(DeviceParts kit, Settings settings) {
    Relay only =
        kit.parts()
            .relays()
            .create(kit.parts().link(), kit.timing(), kit.nowMs(), kit.streams().relay());
    Parts parts = kit.parts().withRelays((link, timing, nowMs, random) -> only);
    return AppBlueprint.assemble(
        new DeviceParts(parts, kit.identity(), kit.timing(), kit.nowMs(), kit.coins()), settings);
  }

  static Device keepsQueue(DeviceParts kit, Settings settings) {
    List<Runnable> sends = new ArrayList<>();
    return new ForwardingDevice(AppBlueprint.assemble(kit, settings)) {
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
  static Device forgetsTheTime(DeviceParts kit, Settings settings) {
    return new ForwardingDevice(AppBlueprint.assemble(kit, settings)) {
      @Override
      public RadioAddress distance(Instant now) {
        List<Contact> contacts = contacts();
        Coins fresh = kit.coins().fork(now.toEpochMilli());
        real =
            AppBlueprint.assemble(
                new DeviceParts(
                    kit.parts(), kit.identity(), kit.timing(), now.toEpochMilli(), fresh),
                settings);
        contacts.forEach(contact -> add(new ContactCard(contact.name(), contact.key())));
        return address();
      }
    };
  }

  static Device noLifetime(DeviceParts kit, Settings settings) {
    return AppBlueprint.assemble(kit, settings.withLifetime(Duration.ofDays(365)));
  }
}
