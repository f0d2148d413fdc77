package org.meshaudit.games.internal.device;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.Node;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.Streams;
import org.meshaudit.protocol.internal.mailbox.Mailbox;
import org.meshaudit.protocol.internal.storage.Snapshot;

/**
 * What one device is built from. Its coins are its own.
 *
 * @param disk what the device would save at a given time, from which a restart takes its state
 */
public record DeviceParts(
    Parts parts,
    Identity identity,
    Timing timing,
    long nowMs,
    Coins coins,
    AtomicReference<@Nullable LongFunction<Snapshot>> disk) {
  public DeviceParts(Parts parts, Identity identity, Timing timing, long nowMs, Coins coins) {
    this(parts, identity, timing, nowMs, coins, new AtomicReference<>());
  }

  public Streams streams() {
    return new Streams(coins.fork("cipher"), coins.fork("schedule"), coins.fork("relay"));
  }

  /** Builds the device as the protocol does. */
  public Node assemble() {
    return parts.start(mailbox(), timing, nowMs, streams());
  }

  public Mailbox mailbox() {
    Mailbox fresh = parts.mailbox(identity, streams().cipher());
    saved().ifPresent(snapshot -> fresh.restore(nowMs, snapshot.mailbox().withoutGathering()));
    disk.set(laterMs -> new Snapshot("device", identity, 0, fresh.state(laterMs)));
    return fresh;
  }

  /** Returns what the device's last life left on disk. */
  public Optional<Snapshot> saved() {
    return Optional.ofNullable(disk.get()).map(save -> save.apply(nowMs));
  }

  public DeviceParts withParts(Parts other) {
    return new DeviceParts(other, identity, timing, nowMs, coins, disk);
  }

  /** Returns the parts of the same user's device, started again with new coins. */
  public DeviceParts restarted(long laterMs) {
    return new DeviceParts(parts, identity, timing, laterMs, coins.fork(laterMs), disk);
  }
}
