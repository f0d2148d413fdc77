package org.meshaudit.hybrids.internal.blame;

import java.util.List;
import java.util.stream.IntStream;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.internal.play.Mint;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.hybrids.internal.primitive.Forging;
import org.meshaudit.hybrids.internal.reduction.PairReduction;

/** Hands a trial that won MINT to the reduction, with the right guess of the pair. */
final class IntegrityBlame {
  private static final String STEP = "the integrity reduction";

  /** How often the cipher's own adversaries try, before it is called fine. */
  private static final int TRIES = 64;

  private IntegrityBlame() {}

  static Blame of(OpenTarget arena, Attack attack, Coins witness) {
    if (!(arena.target() instanceof WhiteBox target)) {
      return unknown(
          "Either the cipher lacks ciphertext integrity, or a device accepts what its cipher did"
              + " not open. Telling which needs the cipher apart from the device.");
    }
    Transcript won = Mint.MINT.play(arena, attack::play, witness).transcript();
    List<PairReduction.Pair> pairs =
        Mint.MINT.forgeries(won).stream()
            .map(forged -> new PairReduction.Pair(forged.sender(), forged.message().to()))
            .distinct()
            .toList();
    boolean simulated = false;
    for (PairReduction.Pair pair : pairs) {
      PairReduction.Trial trial = PairReduction.play(target, attack, honest -> pair, witness);
      simulated |= trial.meshWon();
      if (trial.forged()) {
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
        ? ofDevice(new Forging(target.blueprint().parts()), witness.fork("blame"))
        : unknown(
            "The attack did not win again when the keys were behind the reduction's oracles.");
  }

  private static Blame ofDevice(Forging forging, Coins coins) {
    String device = "The device accepted bytes that its cipher alone does not take for a forgery";
    return IntStream.range(0, TRIES)
        .mapToObj(trial -> forging.winners(forging.checks(), coins.fork(trial)))
        .flatMap(List::stream)
        .findFirst()
        .map(
            winner ->
                new Blame(
                    Blame.Cause.FORGERY,
                    STEP,
                    "The cipher alone loses to " + winner.id() + ". " + device + ", so mend both."))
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
