package org.meshaudit.flaws.internal;

import static org.meshaudit.flaws.internal.Variants.HARDENED;
import static org.meshaudit.flaws.internal.Variants.labelled;
import static org.meshaudit.flaws.internal.Variants.packed;

import java.util.List;
import org.meshaudit.flaws.internal.cipher.Packed;
import org.meshaudit.flaws.internal.cipher.Plaintexts;
import org.meshaudit.flaws.internal.cipher.WeakCiphers;
import org.meshaudit.flaws.internal.device.TurnFlaws;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.TargetProvider;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.internal.RandomSource;

/** Targets whose cover traffic does not cover. */
public final class CoverFlaws implements TargetProvider {
  @Override
  public List<Target> targets() {
    return List.of(
        flaw(
            "no-cover",
            "A device with nothing to say is silent.",
            HARDENED.withWiring(TurnFlaws::withoutCover)),
        flaw(
            "sends-at-once",
            "A real message does not wait for a turn.",
            HARDENED.withWiring(TurnFlaws::atOnce)),
        flaw(
            "shifted-schedule",
            "A real message brings later turns forward by a round.",
            HARDENED.withWiring(TurnFlaws::shifting)),
        flaw("dummy-length", "A dummy is one byte shorter.", packed(Packed.shortDummies())),
        flaw(
            "dummy-type",
            "A type byte marks dummies.",
            labelled(
                1,
                (sender, receiver, plaintext, random) ->
                    Bytes.of((byte) (Plaintexts.isDummy(plaintext) ? 0 : 1)))),
        flaw(
            "dummy-bias",
            "One random bit is set in a quarter of dummies, and in half of real messages.",
            labelled(1, CoverFlaws::biased)),
        flaw(
            "dummy-off-curve",
            "A dummy is random bytes, so half of their ephemeral keys are not on the curve.",
            HARDENED.withCipher(WeakCiphers.randomDummies())),
        flaw(
                "known-dummy-key",
                "Dummies go to the key of an all-zero seed.",
                HARDENED.withCipher(WeakCiphers.knownDummyKey()))
            .whiteBox());
  }

  private static Bytes biased(
      Identity sender, PublicKey receiver, Bytes plaintext, RandomSource random) {
    int noise = random.nextInt();
    boolean cleared = random.nextBoolean() && Plaintexts.isDummy(plaintext);
    return Bytes.of((byte) (cleared ? noise & ~0x10 : noise));
  }

  private static Flaw flaw(String name, String description, Blueprint blueprint) {
    return Flaw.of(name, description, Flaw.Kind.COVER, blueprint);
  }
}
