package org.meshaudit.hybrids.internal.coupled;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.EVE;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.internal.run.Attacking;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Experiment;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Sampler;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.strategy.GuessingGame;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.Sighting;
import org.meshaudit.hybrids.internal.hop.Hop;
import org.meshaudit.hybrids.internal.reduction.HopReduction;
import org.meshaudit.search.internal.shape.Difference;

/**
 * The condition that the lemmas use and no theorem lists. Their reductions never decrypt for a
 * challenged user, so they are faithful only if what a device sends does not depend on decryption.
 * This runs on the real cipher, and so also sees a device that looks beneath {@code open}.
 */
public record DecryptionCondition() implements Experiment {
  private static final Check CHECK =
      new Check(
          "coupled/decryption",
          "Hyb0 beside its simulation by the first lemma's reduction, which never decrypts, on the real cipher and with the same coins. Bob gets a message, damaged and intact, and is asked for it.",
          Property.RECEIVER,
          Measure.WIN);

  private static final Scene SCENE = new Scene("decryption", DecryptionCondition::play);
  private static final int PERIOD = 1000;
  private static final int KEEP = 200;

  /** Returns a hop's first hybrid as world 0, and its simulation as world 1. */
  public static TwoWorlds worlds(Scene scene, Hop hop) {
    return (simulated, context) ->
        simulated
            ? HopReduction.play(scene, hop, false, context)
            : Mconf.MCONF.play(scene, hop.from(), context);
  }

  public static Optional<String> difference(TwoWorlds.Twins twins) {
    return Difference.ofBytes(
        twins.zero().transcript(),
        "When devices decrypt",
        twins.one().transcript(),
        "When they do not");
  }

  @Override
  public String scene() {
    return CHECK.id();
  }

  @Override
  public List<Check> checks() {
    return List.of(CHECK);
  }

  @Override
  public Sampler prepare(Plan plan, TrialContext context) {
    return context.opened().survey().repeats()
        ? new Attacking(CHECK, DecryptionCondition::compare)
        : Sampler.notApplicable(plan, CoupledRuns.DOES_NOT_REPEAT);
  }

  private static Trial compare(TrialContext context) {
    TwoWorlds.Twins twins = worlds(SCENE, Hop.FIRST).twins(context);
    Optional<String> win =
        difference(twins)
            .map(
                "What a device sends depends on decryption, so the paper's proof does not cover this target. "
                    ::concat);
    return new Trial(twins.zero().transcript(), win, twins.zero().stranded(), 0);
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
    int extra = random.nextInt(4);
    for (Sighting seen : game.view().from(ALICE)) {
      if (extra == 0 && seen.frame().length() > 0) {
        game.inject(BOB, seen.frame().flipBit(random.nextInt(8 * seen.frame().length())));
      }
      game.inject(BOB, seen.frame());
    }
    game.settle();
    game.run(game.hopRounds() - 1);
    game.skip(random.nextInt(KEEP));
    if (extra == 1) {
      game.unlink(EVE, ALICE);
      game.startDevice(EVE);
    }
    game.run(game.hopRounds() + 1);
  }
}
