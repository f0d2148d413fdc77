package org.meshaudit.games.internal.phases;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.DeviceParts;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.ContactCard;
import org.meshaudit.protocol.Device;
import org.meshaudit.protocol.Event;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Settings;
import org.meshaudit.protocol.Step;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.mailbox.Mailbox;

/**
 * A device with a clock of its own, which stands still until the game moves it. A device that only
 * listens thus seals no dummies, and those would be most of a trial's cost.
 */
public final class Handset {
  public static final Duration TURN = Duration.ofSeconds(1);

  static final int HOP_LIMIT = 1;

  static final Timing TIMING = new Timing(TURN, TURN, Timing.DEFAULT.keep());

  private final Device device;
  private final List<Event> events = new ArrayList<>();
  private Instant now = Instant.EPOCH;

  /** Runs a device of the target. An adversary may do so under any identity that it can make up. */
  public Handset(AppBlueprint phases, Identity identity, Coins coins) {
    Settings settings =
        Settings.DEFAULT.withLink(phases.parts().link()).withTiming(TIMING).withHopLimit(HOP_LIMIT);
    device =
        phases
            .devices()
            .apply(new DeviceParts(phases.parts(), identity, TIMING, 0, coins), settings);
  }

  public Handset(AppBlueprint phases, Coins coins) {
    this(phases, phases.identity(coins.fork("identity")), coins);
  }

  public Device device() {
    return device;
  }

  public PublicKey key() {
    return device.card().key();
  }

  public ContactCard card(String name) {
    return new ContactCard(name, key());
  }

  public Instant now() {
    return now;
  }

  /** Lets time pass, and returns what the device then transmits. */
  public List<Bytes> run(Duration time, List<Bytes> heard) {
    now = now.plus(time);
    Step step = device.step(now, heard);
    events.addAll(step.events());
    return step.broadcast();
  }

  public List<Bytes> hear(List<Bytes> frames) {
    return run(Duration.ZERO, frames);
  }

  /** Takes turns until nothing waits, and returns the frames of each. */
  public List<List<Bytes>> flush() {
    List<List<Bytes>> turns = new ArrayList<>();
    while (device.waiting() > 0 && turns.size() < Mailbox.OUTBOX_CAPACITY) {
      turns.add(run(TURN, List.of()));
    }
    return turns;
  }

  /** Moves the clock on without running the device. */
  public void sleepUntil(Instant later) {
    now = later.isAfter(now) ? later : now;
  }

  /** Returns and forgets what has arrived. */
  public List<Event> takeEvents() {
    List<Event> taken = List.copyOf(events);
    events.clear();
    return taken;
  }
}
