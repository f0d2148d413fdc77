package org.meshaudit.games.internal.device;

import java.time.Duration;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.target.Traits;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.Node;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.cipher.Signcryption;
import org.meshaudit.protocol.internal.mailbox.Mailbox;
import org.meshaudit.protocol.internal.relay.Relay;
import org.meshaudit.protocol.internal.relay.SendBudget;
import org.meshaudit.protocol.internal.relay.SmartRelay;

/**
 * How to build a target's devices.
 *
 * @param storesAndForwards whether a message reaches a neighbour that arrives later, with a chance
 *     miss below 10^-9 in four hops' time
 */
public record Blueprint(
    Parts parts,
    Function<DeviceParts, Node> wiring,
    int exchangeSteps,
    Duration maxDelay,
    boolean storesAndForwards) {
  /** The protocol as it ships, on the default link. */
  public static final Blueprint HARDENED = hardened(Link.BLE);

  static Blueprint hardened(Link link) {
    return new Blueprint(
        Parts.hardened(link).withCipher(RememberedCurve.CIPHER).withRelays(Blueprint::relay),
        DeviceParts::assemble,
        3,
        Duration.ZERO,
        true);
  }

  /**
   * Makes the relay that ships. Most scenes shorten the turn of 30 s to a few rounds, and the radio
   * is sped up to match, so that it has as many frames in a turn as a phone's.
   */
  public static SmartRelay relay(Link link, Timing timing, long nowMs, RandomSource random) {
    double speedUp = (double) Timing.DEFAULT.sendRate().toMillis() / timing.sendRate().toMillis();
    return new SmartRelay(link, timing, nowMs, random, SendBudget.of(link) * Math.max(1, speedUp));
  }

  public Blueprint withParts(Parts other) {
    return new Blueprint(other, wiring, exchangeSteps, maxDelay, storesAndForwards);
  }

  public Blueprint withCipher(Signcryption cipher) {
    return withParts(parts.withCipher(cipher));
  }

  public Blueprint withRelays(Relay.Factory relays, int steps, boolean stores) {
    return new Blueprint(parts.withRelays(relays), wiring, steps, maxDelay, stores);
  }

  public Blueprint withWiring(Function<DeviceParts, Node> other) {
    return new Blueprint(parts, other, exchangeSteps, maxDelay, storesAndForwards);
  }

  /** Puts something around each device. */
  public Blueprint wrapped(BiFunction<Node, DeviceParts, Node> wrapper) {
    return withWiring(own -> wrapper.apply(wiring.apply(own), own));
  }

  public Blueprint withDelays(int steps, Duration delay) {
    return new Blueprint(parts, wiring, steps, delay, storesAndForwards);
  }

  /** Takes the ids of the properties that it claims beside the usual ones. */
  public WhiteBox named(String name, String description, String... claims) {
    return new Named(name, description, this, Set.of(claims));
  }

  public Traits traits() {
    return new Traits(parts.textBytes(), exchangeSteps, Mailbox.OUTBOX_CAPACITY, maxDelay)
        .withMinTextBytes(0);
  }

  /** Returns what the device that joins with {@code seed} is built from. */
  public DeviceParts partsOf(Secret seed, long nowMs, Timing timing) {
    Coins coins = Coins.of(seed);
    return new DeviceParts(
        parts, parts.cipher().generate(coins.fork("identity")), timing, nowMs, coins);
  }

  private record Named(String name, String description, Blueprint blueprint, Set<String> claims)
      implements WhiteBox {}
}
