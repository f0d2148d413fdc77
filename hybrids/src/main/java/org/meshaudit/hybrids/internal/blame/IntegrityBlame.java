package org.meshaudit.hybrids.internal.blame;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.internal.play.Mint;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.hybrids.internal.primitive.Forger;
import org.meshaudit.hybrids.internal.reduction.PairReduction;
import org.meshaudit.protocol.internal.Parts;

/** Hands a trial that won MINT to the reduction, with the right guess of the pair. */
public final class IntegrityBlame {
  private static final String STEP = "the integrity reduction";

  /** How often the cipher's own adversaries try, before it is called fine. */
  private static final int TRIES = 64;

  private IntegrityBlame() {}

  public static Blame of(Attack attack, TrialContext witness) {
    if (!(witness.opened().target() instanceof WhiteBox target)) {
      return unknown(
          "Either the cipher lacks ciphertext integrity, or a device accepts what its cipher did not open. Telling which needs the cipher apart from the device.");
    }
    List<PairReduction.Pair> pairs =
        Mint.MINT.wins(Mint.MINT.play(attack::play, witness).transcript()).stream()
            .map(forged -> new PairReduction.Pair(forged.sender(), forged.message().to()))
            .distinct()
            .toList();
    boolean simulated = false;
    for (PairReduction.Pair pair : pairs) {
      PairReduction.Result result = PairReduction.play(attack, honest -> pair, witness);
      simulated |= result.meshWon();
      if (result.forged()) {
        return new Blame(
            Blame.Cause.FORGERY,
            STEP,
            "Reduced to an adversary of ciphertext integrity for "
                + pair.sender()
                + " and "
                + pair.receiver()
                + ", the same attack makes a ciphertext that the cipher alone accepts.");
      }
    }
    return simulated
        ? ofDevice(target.blueprint().parts(), witness.fork(Purpose.BLAME))
        : unknown(
            "The attack did not win again when the keys were behind the reduction's oracles.");
  }

  private static Blame ofDevice(Parts parts, TrialContext context) {
    String device = "The device accepted bytes that its cipher alone does not take for a forgery";
    return Stream.of(Forger.values())
        .filter(
            forger ->
                forger.appliesTo(parts.cipher())
                    && IntStream.range(0, TRIES)
                        .anyMatch(i -> forger.play(parts, context.sample(i)).win().isPresent()))
        .findFirst()
        .map(
            winner ->
                new Blame(
                    Blame.Cause.FORGERY,
                    STEP,
                    "The cipher alone loses to "
                        + winner.check().id()
                        + ". "
                        + device
                        + ", so mend both."))
        .orElse(
            new Blame(
                Blame.Cause.BEHAVIOUR,
                STEP,
                device + ", and the cipher withstood " + TRIES + " trials of its own game."));
  }

  private static Blame unknown(String why) {
    return new Blame(Blame.Cause.UNKNOWN, STEP, why);
  }
}
