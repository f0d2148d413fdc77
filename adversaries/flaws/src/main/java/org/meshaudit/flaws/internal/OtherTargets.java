package org.meshaudit.flaws.internal;

import static org.meshaudit.flaws.internal.Variants.CIPHER;
import static org.meshaudit.flaws.internal.Variants.FLOODING;
import static org.meshaudit.flaws.internal.Variants.HARDENED;
import static org.meshaudit.flaws.internal.Variants.labelled;
import static org.meshaudit.flaws.internal.Variants.layers;
import static org.meshaudit.flaws.internal.Variants.withoutReplayGuard;

import java.util.List;
import org.meshaudit.flaws.internal.cipher.P256Kem;
import org.meshaudit.flaws.internal.cipher.WeakProofs;
import org.meshaudit.flaws.internal.device.FrameFlaws;
import org.meshaudit.flaws.internal.device.TableRelay;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.games.strategy.Game;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetProvider;
import org.meshaudit.protocol.internal.cipher.SignThenEncrypt;

/** The paper's own configuration, the timing flaws, and the variants that are sound but unusual. */
public final class OtherTargets implements TargetProvider {
  @Override
  public List<Target> targets() {
    Blueprint paper =
        withoutReplayGuard(HARDENED)
            .withCipher(new SignThenEncrypt(new P256Kem(), CIPHER.aead(), WeakProofs.NO_RECEIVER))
            .withRelays(TableRelay.of(TableRelay.PAPER_BITS), 3, false);
    return List.of(
        Flaw.of(
            "paper",
            "A plain reading of the paper's prose.",
            Flaw.Kind.INTEGRITY,
            paper,
            Blame.Cause.FORGERY),
        Flaw.of(
            "early-exit",
            "Opening stops at the first failure. Only 'meshaudit timing' sees it.",
            Flaw.Kind.TIMING,
            layers(CIPHER.aead(), WeakProofs.earlyExit())),
        Flaw.of(
            "chosen-decoy",
            "The sender chooses the signature that is verified in place of a bad one. Only 'meshaudit timing' sees it.",
            Flaw.Kind.TIMING,
            layers(CIPHER.aead(), WeakProofs.chosenDecoy())),
        FLOODING.named("simple", "Sound: simple broadcast instead of smart."),
        HARDENED
            .wrapped(FrameFlaws::jittery)
            .withDelays(6, Game.ROUND)
            .named("jittery", "Sound: random delays and extra frames that depend on no secret."),
        labelled(8, (sender, receiver, plaintext, random) -> sender.publicKey().bytes())
            .named("sender-in-clear", "Sound in MCONF: the sender's id is in the clear."));
  }
}
