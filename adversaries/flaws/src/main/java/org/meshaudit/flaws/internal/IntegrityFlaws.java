package org.meshaudit.flaws.internal;

import static org.meshaudit.flaws.internal.Variants.CIPHER;
import static org.meshaudit.flaws.internal.Variants.HARDENED;
import static org.meshaudit.flaws.internal.Variants.layers;
import static org.meshaudit.flaws.internal.Variants.withoutReplayGuard;
import static org.meshaudit.games.internal.run.Blame.Cause.BEHAVIOUR;
import static org.meshaudit.games.internal.run.Blame.Cause.FORGERY;
import static org.meshaudit.games.internal.run.Blame.Cause.RECEIVER;

import java.util.List;
import org.meshaudit.flaws.internal.cipher.PairKey;
import org.meshaudit.flaws.internal.cipher.WeakCiphers;
import org.meshaudit.flaws.internal.cipher.WeakModes;
import org.meshaudit.flaws.internal.cipher.WeakProofs;
import org.meshaudit.flaws.internal.device.FrameFlaws;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetProvider;

/** Targets that lose MINT or the replay game. */
public final class IntegrityFlaws implements TargetProvider {
  @Override
  public List<Target> targets() {
    return List.of(
        flaw(
                "unbound-signature",
                "The signature names no receiver.",
                layers(CIPHER.aead(), WeakProofs.NO_RECEIVER),
                FORGERY)
            .whiteBox(),
        flaw(
                "ignored-verification",
                "The result of verification is ignored.",
                layers(CIPHER.aead(), WeakProofs.resultIgnored()),
                FORGERY)
            .whiteBox(),
        flaw(
                "carried-key",
                "Verification uses a key that the message carries.",
                layers(CIPHER.aead(), WeakProofs.carriedKey()),
                FORGERY)
            .whiteBox(),
        flaw(
            "trusted-label",
            "The sender is named in the clear and believed; the signature is removed.",
            HARDENED.withCipher(WeakCiphers.trustedLabel()),
            FORGERY),
        flaw(
            "counter-mode",
            "Counter mode with no tag; the signature is removed.",
            layers(WeakModes.shortTag(0), WeakProofs.none()),
            FORGERY),
        flaw(
            "one-byte-tag",
            "The tag has one byte; the signature is removed.",
            layers(WeakModes.shortTag(1), WeakProofs.none()),
            FORGERY),
        flaw(
            "second-encoding",
            "The top bit of the ephemeral key is ignored.",
            HARDENED.withCipher(WeakCiphers.secondEncoding()),
            FORGERY),
        flaw(
            "optional-padding",
            "Padding is not checked, and may be cut or extended.",
            HARDENED.withCipher(WeakCiphers.uncheckedPadding(4)).wrapped(FrameFlaws::anyLength),
            FORGERY),
        flaw(
            "pair-key",
            "Both directions share one key, and the pair is named in the clear.",
            HARDENED.withCipher(new PairKey()),
            FORGERY,
            RECEIVER),
        flaw(
            "plaintext-accepted",
            "An unencrypted frame is accepted.",
            HARDENED.wrapped(FrameFlaws::acceptingPlaintext),
            BEHAVIOUR),
        flaw(
            "replay-at-once",
            "A message is delivered each time that it is heard.",
            HARDENED.wrapped((node, own) -> FrameFlaws.withoutDeduplication(node))),
        flaw(
            "replay-after-expiry",
            "A message is delivered again once the relay has forgotten it.",
            withoutReplayGuard(HARDENED)));
  }

  private static Flaw flaw(
      String name, String description, Blueprint blueprint, Blame.Cause... causes) {
    return Flaw.of(name, description, Flaw.Kind.INTEGRITY, blueprint, causes);
  }
}
