package org.meshaudit.flaws.internal;

import static org.meshaudit.flaws.internal.Variants.CIPHER;
import static org.meshaudit.flaws.internal.Variants.FLOODING;
import static org.meshaudit.flaws.internal.Variants.HARDENED;

import java.util.List;
import org.meshaudit.flaws.internal.cipher.WeakModes;
import org.meshaudit.flaws.internal.cipher.WeakProofs;
import org.meshaudit.flaws.internal.device.AgingFlaws;
import org.meshaudit.flaws.internal.device.FrameFlaws;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetProvider;

/** Targets whose flaw shows only after a history, under a load, or to a persistent adversary. */
public final class HistoryFlaws implements TargetProvider {
  @Override
  public List<Target> targets() {
    return List.of(
        flaw(
            "tenth-acknowledged",
            "The receiver acknowledges every tenth message.",
            "search/receiver",
            HARDENED.wrapped((node, own) -> AgingFlaws.acknowledging(node, 10))),
        flaw(
                "link-preview",
                "A while after a text with a link arrives, the receiver asks for a preview.",
                "search/content",
                HARDENED.wrapped((node, own) -> AgingFlaws.previewing(node)))
            .caughtBy("search/content", "coupled/content"),
        flaw(
            "battery-saver",
            "After 50 idle turns a device stops sending dummies.",
            "search/activity",
            HARDENED.wrapped((node, own) -> AgingFlaws.dozing(node, own, 50))),
        flaw(
            "trusting-when-busy",
            "Once 40 messages have arrived, damaged copies of the last are accepted.",
            "search/authenticity",
            HARDENED.wrapped((node, own) -> AgingFlaws.trusting(node, 40))),
        flaw(
            "two-byte-tag",
            "The tag has two bytes; the signature is removed.",
            "search/short-tag",
            Variants.layers(WeakModes.shortTag(2), WeakProofs.none())),
        flaw(
            "small-replay-cache",
            "A device remembers only the last 100 stamps of each sender.",
            "search/replay",
            HARDENED.withParts(
                HARDENED.parts().withReplayGuards(() -> AgingFlaws.lastStamps(100)))),
        flaw(
            "sixteen-friends",
            "A device silently drops messages from all but its first 16 friends.",
            "search/delivery",
            HARDENED.wrapped((node, own) -> AgingFlaws.forgetful(node, 16))),
        flaw(
            "first-copy-wins",
            "Duplicates are found by the ephemeral key, before anything is checked.",
            "search/censorship",
            FLOODING.wrapped(
                (node, own) -> FrameFlaws.dedupedByPrefix(node, own, CIPHER.kem().publicBytes()))));
  }

  private static Flaw flaw(String name, String description, String detector, Blueprint blueprint) {
    return Flaw.of(name, description, Flaw.Kind.HISTORY, blueprint).caughtBy(detector);
  }
}
