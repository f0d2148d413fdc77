package org.meshaudit.hybrids.internal.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;
import static org.meshaudit.games.strategy.Party.MALLORY;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.internal.stats.Tally;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.View;
import org.meshaudit.hybrids.internal.ProofAudits;
import org.meshaudit.hybrids.internal.hop.Hop;
import org.meshaudit.hybrids.internal.hop.Hybrid;

class ReductionTest {
  private static final List<Party> HONEST = List.of(ALICE, BOB, CAROL);
  private static final List<Hop> HOPS =
      List.of(Hop.FIRST, Hop.SECOND, Hop.THIRD, Hop.inner(HONEST, 2), Hop.inner(HONEST, 3));

  /** Has receivers that hear their messages, and a malicious friend who reads one. */
  private static final Scene BUSY =
      new Scene(
          "busy",
          game -> {
            game.begin(Setup.of(ALICE, BOB, CAROL, MALLORY).withDevice(MALLORY).sendEvery(3));
            game.link(MALLORY, ALICE, BOB, CAROL);
            game.link(ALICE, BOB, CAROL);
            game.ask(
                ALICE, new Message(BOB, game.randomText()), new Message(CAROL, game.randomText()));
            game.ask(
                BOB, new Message(CAROL, game.randomText()), new Message(CAROL, game.randomText()));
            Message same = new Message(MALLORY, game.randomText());
            game.ask(CAROL, same, same);
            game.run(game.turnRounds());
          });

  @Property(seed = "3", tries = 2)
  void theLemmasSimulateTheirHybridsFrameForFrame(@ForAll long seed) {
    TrialContext context = ProofAudits.context("hardened").sample(seed);
    for (Hop hop : HOPS) {
      for (boolean b : List.of(false, true)) {
        Trial simulated = HopReduction.play(BUSY, hop, b, context);
        View real = hop.against(BUSY).play(b, context).view();
        assertThat(simulated.aborted()).isFalse();
        assertThat(simulated.view().sightings()).isEqualTo(real.sightings());
        assertThat(simulated.view().receipts()).hasSize(1).isEqualTo(real.receipts());
      }
    }
  }

  @Test
  void theSimulationIsUnfaithfulWhenTheReceiverReacts() {
    TrialContext context = ProofAudits.context("acknowledgement");
    assertThat(HopReduction.play(BUSY, Hop.FIRST, false, context).view().sightings())
        .hasSizeLessThan(Mconf.MCONF.play(BUSY, Hybrid.HYB0, context).view().sightings().size());
  }

  @ParameterizedTest
  @CsvSource({"dial-0.3, mconf/key-search, 1", "stripped-padding, mconf/length, 2"})
  void aReducedAdversaryKeepsItsWholeAdvantage(String flaw, String id, int index) {
    TrialContext context = ProofAudits.context(flaw);
    Distinguisher adversary = (Distinguisher) ProofAudits.strategy(id);
    Hop hop = HOPS.get(index);
    TwoWorlds reduction = (b, trial) -> HopReduction.play(adversary.scene(), hop, b, trial);
    Tally reduced = reduction.score(adversary::guess, context, 24, sofar -> false);
    assertThat(reduced)
        .isEqualTo(
            hop.against(adversary.scene()).score(adversary::guess, context, 24, sofar -> false));
    assertThat(reduced.estimate()).isPositive();
  }

  /** Eve flips a bit of the text in Alice's message to Bob, among h honest users. */
  private record Flip(int h) implements Attack {
    @Override
    public String id() {
      return "mint/flip";
    }

    @Override
    public String description() {
      return "";
    }

    @Override
    public void play(SendingGame game) {
      game.begin(
          Setup.of(Stream.concat(HONEST.stream().limit(h), Stream.of(EVE)).toList())
              .sendEvery(100));
      game.link(EVE, ALICE);
      game.ask(ALICE, new Message(BOB, game.randomText()));
      game.skip(99);
      game.run(1);
      game.view()
          .from(ALICE)
          .forEach(seen -> game.inject(BOB, seen.frame().flipBit(8 * seen.frame().length() - 1)));
      game.run(1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void guessingThePairCostsAFactorOfHSquared(int h) {
    int trials = 200;
    TrialContext context = ProofAudits.context("counter-mode");
    List<PairReduction.Result> played =
        IntStream.range(0, trials)
            .mapToObj(i -> PairReduction.play(new Flip(h), context.sample(i)))
            .toList();
    BinomialDistribution promised = new BinomialDistribution(null, trials, 1.0 / (h * h));
    assertThat(played).allMatch(PairReduction.Result::meshWon);
    assertThat((int) played.stream().filter(PairReduction.Result::forged).count())
        .isBetween(
            promised.inverseCumulativeProbability(0.0005),
            promised.inverseCumulativeProbability(0.9995));
  }

  @Test
  void aSoundCipherGivesTheReductionNothing() {
    assertThat(
            PairReduction.play(
                new Flip(2),
                honest -> new PairReduction.Pair(ALICE, BOB),
                ProofAudits.context("hardened")))
        .isEqualTo(new PairReduction.Result(false, false));
  }
}
