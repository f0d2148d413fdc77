package org.meshaudit.hybrids.internal.coupled;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.List;
import java.util.random.RandomGenerator;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.Blueprint;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.Sampler;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.internal.stats.Outcome;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.hybrids.internal.hop.Hop;
import org.meshaudit.hybrids.internal.hop.Hybrid;
import org.meshaudit.hybrids.internal.reduction.HopReduction;
import org.meshaudit.protocol.Bytes;

/**
 * The condition that the lemmas use and no theorem lists. Their reductions never decrypt for a
 * challenged user, so they are faithful only if what a device sends does not depend on decryption.
 * This runs on the real cipher, and so also sees a device that looks beneath {@code open}.
 */
public record DecryptionCondition(Blueprint blueprint) implements Experiment, Sampler {
  private static final Check CHECK =
      new Check(
          "coupled/decryption",
          "Hyb0 beside its simulation by the first lemma's reduction, which never decrypts, on the"
              + " real cipher and with the same coins. Bob gets a message, damaged and intact, and"
              + " is asked for it.",
          Measure.WIN);
  private static final Scene SCENE = new Scene("decryption", DecryptionCondition::play);
  private static final int PERIOD = 1000;
  private static final int KEEP = 200;

  @Override
  public String scene() {
    return CHECK.id();
  }

  @Override
  public List<Check> checks() {
    return List.of(CHECK);
  }

  @Override
  public Sampler prepare(List<Check> selected, OpenTarget arena, Coins coins) {
    return this;
  }

  @Override
  public List<Outcome> sample(List<Check> live, OpenTarget arena, Coins coins) {
    Mconf.Played real = Mconf.MCONF.play(arena, SCENE, Hybrid.HYB0, coins);
    return List.of(
        Outcome.ofWin(Difference.exists(real.transcript(), simulate(coins)))
            .withTrial(real.aborted(), real.stranded()));
  }

  @Override
  public CheckResult explain(CheckResult failure, OpenTarget arena, Coins witness) {
    Transcript real = Mconf.MCONF.play(arena, SCENE, Hybrid.HYB0, witness).transcript();
    Transcript simulated = simulate(witness);
    return failure.withFinding(
        "What a device sends depends on decryption, so the paper's proof does not cover this"
            + " target. "
            + Difference.between(real, "when it decrypts", simulated, "when it does not")
                .orElse("The trial went otherwise when played again."),
        List.of(real));
  }

  private Transcript simulate(Coins coins) {
    return HopReduction.play(blueprint.named("simulated", ""), SCENE, Hop.FIRST, false, coins)
        .simulated()
        .transcript();
  }

  /** The clock skips to the end of one long turn, so that each device seals once. */
  private static void play(GuessingGame game) {
    RandomGenerator random = game.random();
    game.begin(Setup.of(ALICE, BOB, EVE).sendEvery(PERIOD).keepFor(KEEP));
    game.expectDelivery();
    game.link(EVE, ALICE, BOB);
    game.ask(ALICE, new Message(BOB, game.randomText()), new Message(BOB, game.text(0)));
    game.skip(PERIOD - 1);
    game.run(game.turnRounds() - PERIOD + 1);
    List<Bytes> frames = game.view().from(ALICE).stream().map(Sighting::frame).toList();
    int extra = random.nextInt(4);
    for (Bytes frame : frames) {
      if (extra == 0 && frame.length() > 0) {
        game.inject(BOB, frame.flipBit(random.nextInt(8 * frame.length())));
      }
      game.inject(BOB, frame);
    }
    game.run(game.hopRounds());
    game.skip(random.nextInt(KEEP));
    if (extra == 1) {
      game.unlink(EVE, ALICE);
      game.startDevice(EVE);
    }
    game.run(game.hopRounds() + 1);
  }
}
