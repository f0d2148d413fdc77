package org.meshaudit.flaws.internal;

import static org.meshaudit.flaws.internal.Variants.HARDENED;
import static org.meshaudit.flaws.internal.Variants.flooding;

import java.time.Duration;
import java.util.List;
import org.meshaudit.flaws.internal.device.CountingRelay;
import org.meshaudit.flaws.internal.device.FirstRelay;
import org.meshaudit.flaws.internal.device.FrameFlaws;
import org.meshaudit.flaws.internal.device.TableRelay;
import org.meshaudit.flaws.internal.device.Tap;
import org.meshaudit.flaws.internal.device.UnvouchingRelay;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetProvider;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.RandomSource;
import org.meshaudit.protocol.internal.relay.Relay;
import org.meshaudit.protocol.internal.relay.SimpleRelay;

/** Targets that lose messages, or never lose them. */
public final class DeliveryFlaws implements TargetProvider {
  @Override
  public List<Target> targets() {
    return List.of(
        flaw(
            "prefix-duplicates",
            "Duplicates are found by the first two bytes of a message.",
            HARDENED.wrapped((node, own) -> FrameFlaws.dedupedByPrefix(node, own, 2))),
        flaw(
            "digest-collisions",
            "A message is its bit in a table of 256, so a collision loses it.",
            HARDENED.withRelays(TableRelay.of(256), 3, false)),
        flaw(
            "expiry-loop",
            "An expired message is forgotten outright, so neighbours hand it back.",
            HARDENED.withRelays(TableRelay.of(TableRelay.PAPER_BITS), 3, false)),
        flaw(
                "no-expiry",
                "Messages are kept for a year.",
                HARDENED.withRelays(DeliveryFlaws::hoarding, 3, true))
            .whiteBox(),
        flaw("hop-limit", "A message travels at most 5 hops.", flooding(CountingRelay.of(5))),
        flaw("no-relaying", "A device relays nothing.", flooding(CountingRelay.of(1))),
        flaw(
                "no-storing",
                "It is meant to store and forward, and only floods.",
                HARDENED.withRelays(SimpleRelay.FACTORY, 1, true))
            .whiteBox(),
        flaw(
                "first-relay",
                "The relay of the first release: a device asks only the last neighbour that listed a message.",
                HARDENED.withRelays(FirstRelay::new, 3, true))
            .caughtBy("censorship/last-word"),
        flaw(
                "no-vouching",
                "No device vouches for a message, so a flood takes a relay's whole radio.",
                HARDENED.withRelays(UnvouchingRelay::new, 3, true))
            .caughtBy("censorship/flood"),
        flaw(
            "silence",
            "Nothing is ever put on the air.",
            HARDENED.wrapped(
                (node, own) ->
                    new Tap(
                        node,
                        (nowMs, heard) -> node.step(nowMs, heard).withBroadcast(List.of())))));
  }

  private static Relay hoarding(Link link, Timing timing, long nowMs, RandomSource random) {
    return Blueprint.relay(
        link,
        new Timing(timing.sendRate(), timing.digestInterval(), Duration.ofDays(365)),
        nowMs,
        random);
  }

  private static Flaw flaw(String name, String description, Blueprint blueprint) {
    return Flaw.of(name, description, Flaw.Kind.DELIVERY, blueprint);
  }
}
