package org.meshaudit.flaws.internal;

import java.util.List;
import org.meshaudit.flaws.internal.device.Distancer;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetProvider;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.internal.mailbox.Envelope;

/** Targets for {@code sender} and {@code tracking}. */
public final class IdentityTargets implements TargetProvider {
  private static final int LABEL_BYTES = 4;

  @Override
  public List<Target> targets() {
    Blueprint named =
        Variants.labelled(
            LABEL_BYTES, (sender, receiver, plaintext, random) -> sender.publicKey().bytes());
    return List.of(
        flaw(
            "sender",
            "sender-named",
            "A real message starts with its sender's key, and a dummy with random bytes.",
            Variants.labelled(
                LABEL_BYTES,
                (sender, receiver, plaintext, random) -> {
                  Bytes noise = Coins.bytes(random, LABEL_BYTES);
                  return plaintext.get(0) == Envelope.DUMMY ? noise : sender.publicKey().bytes();
                })),
        flaw(
            "sender",
            "sender-marked",
            "Two bytes that only the sender can compute stay the same for each pair of users.",
            Variants.labelled(
                2,
                (sender, receiver, plaintext, random) ->
                    Coins.bytes(Coins.of(sender.secret()).fork(receiver.bytes().hex()), 2))),
        flaw(
            "tracking",
            "tracking-by-turn",
            "A device keeps the phase of its turns, as hardened does.",
            Variants.HARDENED),
        flaw(
            "tracking",
            "tracking-by-name",
            "A device distances after an hour, and still names itself in each message.",
            named.withWiring(Distancer::new)),
        Variants.HARDENED
            .withWiring(Distancer::new)
            .named(
                "distanced",
                "Sound: the protocol, for a user who distances after every hour away.",
                "sender",
                "tracking"));
  }

  private static Flaw flaw(String property, String name, String description, Blueprint blueprint) {
    return Flaw.of(name, description, Flaw.Kind.HISTORY, blueprint)
        .claiming(property)
        .caughtBy(property + "/likeness", "search/" + property);
  }
}
