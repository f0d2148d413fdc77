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
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.device.WhiteBox;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.internal.play.World;
import org.meshaudit.games.strategy.Attack;
import org.meshaudit.games.strategy.Distinguisher;
import org.meshaudit.games.strategy.Message;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.strategy.SendingGame;
import org.meshaudit.games.strategy.Setup;
import org.meshaudit.games.strategy.View;
import org.meshaudit.hybrids.internal.Audits;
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

  private static Mconf.Played real(WhiteBox target, Scene scene, World world, Coins coins) {
    try (OpenTarget arena = OpenTarget.open(target)) {
      return Mconf.MCONF.play(arena, scene, world, coins);
    }
  }

  @Property(seed = "3", tries = 2)
  void theLemmasSimulateTheirHybridsFrameForFrame(@ForAll long seed) {
    WhiteBox target = Audits.target("hardened");
    for (Hop hop : HOPS) {
      for (boolean b : List.of(false, true)) {
        HopReduction.Trial trial = HopReduction.play(target, BUSY, hop, b, Coins.of(seed));
        View simulated = trial.simulated().transcript().view();
        View real =
            real(target, BUSY, b ? hop.to() : hop.from(), Coins.of(seed)).transcript().view();
        assertThat(trial.aborted()).isFalse();
        assertThat(simulated.sightings()).isEqualTo(real.sightings());
        assertThat(simulated.receipts()).hasSize(1).isEqualTo(real.receipts());
      }
    }
  }

  @Test
  void theSimulationIsUnfaithfulWhenTheReceiverReacts() {
    WhiteBox target = Audits.target("acknowledgement");
    Transcript simulated =
        HopReduction.play(target, BUSY, Hop.FIRST, false, Coins.of(1)).simulated().transcript();
    assertThat(simulated.view().sightings())
        .hasSizeLessThan(
            real(target, BUSY, Hybrid.HYB0, Coins.of(1)).transcript().view().sightings().size());
  }

  @ParameterizedTest
  @CsvSource({"dial-0.3, mconf/key-search, 1", "stripped-padding, mconf/length, 2"})
  void aReducedAdversaryKeepsItsWholeAdvantage(String flaw, String id, int index) {
    WhiteBox target = Audits.target(flaw);
    Distinguisher adversary = (Distinguisher) Audits.strategy(id);
    Hop hop = Hop.OUTER.get(index);
    Evidence mesh = Evidence.NONE;
    Evidence reduced = Evidence.NONE;
    for (int i = 0; i < 24; i++) {
      Coins coins = Coins.of(i);
      mesh =
          mesh.plus(
              real(target, adversary.scene(), hop.from(), coins).output(adversary::guess),
              real(target, adversary.scene(), hop.to(), coins).output(adversary::guess));
      reduced =
          reduced.plus(
              HopReduction.play(target, adversary.scene(), hop, false, coins)
                  .output(adversary::guess),
              HopReduction.play(target, adversary.scene(), hop, true, coins)
                  .output(adversary::guess));
    }
    assertThat(reduced).isEqualTo(mesh);
    assertThat(reduced.advantage()).isPositive();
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
    List<PairReduction.Trial> played =
        IntStream.range(0, trials)
            .mapToObj(
                i -> PairReduction.play(Audits.target("counter-mode"), new Flip(h), Coins.of(i)))
            .toList();
    BinomialDistribution promised = new BinomialDistribution(null, trials, 1.0 / (h * h));
    assertThat(played).allMatch(PairReduction.Trial::meshWon);
    assertThat((int) played.stream().filter(PairReduction.Trial::forged).count())
        .isBetween(
            promised.inverseCumulativeProbability(0.0005),
            promised.inverseCumulativeProbability(0.9995));
  }

  @Test
  void aSoundCipherGivesTheReductionNothing() {
    assertThat(
            PairReduction.play(
                Audits.target("hardened"),
                new Flip(2),
                honest -> new PairReduction.Pair(ALICE, BOB),
                Coins.of(1)))
        .isEqualTo(new PairReduction.Trial(false, false));
  }
}
