package org.meshaudit.games.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshaudit.games.Advantage;
import org.meshaudit.games.Verdict;

class WinRuleTest {
  private static final StoppingRule QUICK =
      StoppingRule.of(Measure.WIN, 0.01, 0.001, 0.001, OptionalLong.empty());

  @Test
  void aPassTakesExactlyTheLossesThatRuleOutTheBound() {
    assertThat(QUICK.budget()).isEqualTo(688);
    assertThat(QUICK.verdict(GuessRuleTest.tally(687, 0, 0))).isEmpty();
    assertThat(QUICK.verdict(GuessRuleTest.tally(688, 0, 0))).contains(Verdict.PASS);
    assertThat(StoppingRule.of(Measure.COUPLED, 0.001, 0.001, 0.001, OptionalLong.empty()).budget())
        .isEqualTo(6905);
  }

  @Test
  void oneWinIsAFailureWithALowerBoundAboveZero() {
    StoppingRule release =
        StoppingRule.of(Measure.COUPLED, 0.00001, 0.001, 0.001, OptionalLong.empty());
    Tally once = GuessRuleTest.tally(release.budget(), 1, 0);
    assertThat(release.verdict(once)).contains(Verdict.FAIL);
    assertThat(release.advantage(once).lower()).isPositive();
  }

  @Test
  void tooFewTrialsAreInconclusive() {
    assertThat(
            StoppingRule.of(Measure.WIN, 0.01, 0.001, 0.001, OptionalLong.of(20))
                .verdict(GuessRuleTest.tally(20, 0, 0)))
        .contains(Verdict.INCONCLUSIVE);
  }

  @ParameterizedTest
  @CsvSource({"8, 1, 1", "8, 3, 1", "24, 5, 3"})
  void boundsAreTheBinomialTailsAtTheAlphaOfTheirLook(int trials, int wins, int look) {
    Advantage advantage = QUICK.advantage(GuessRuleTest.tally(trials, wins, 0));
    double tail = 0.001 / (look * (look + 1)) / 2;
    assertThat(advantage.estimate()).isEqualTo((double) wins / trials);
    assertThat(
            1 - new BinomialDistribution(trials, advantage.lower()).cumulativeProbability(wins - 1))
        .isCloseTo(tail, within(1e-9));
    assertThat(new BinomialDistribution(trials, advantage.upper()).cumulativeProbability(wins))
        .isCloseTo(tail, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.05, 0.5, 1})
  void intervalsCoverTheTruthAndAChanceOfEpsilonRarelyPasses(double chance) {
    List<SimulatedCheck> runs =
        SimulatedCheck.many(
            1000, StoppingRule.of(Measure.WIN, 0.01, 0.1, 0.1, OptionalLong.empty()), 0, chance);
    // Each of the two bounds may miss a tenth of the time; a pass is a miss of the upper.
    assertThat(SimulatedCheck.share(runs, SimulatedCheck::everMissed)).isLessThanOrEqualTo(0.2);
    assertThat(SimulatedCheck.share(runs, run -> run.verdict() == Verdict.PASS))
        .isLessThanOrEqualTo(0.1 + 3 * Math.sqrt(0.09 / 1000));
  }

  @Test
  void looksComeEveryEightSamplesAndThenEverySixPercent() {
    assertThat(LongStream.of(0, 7, 8, 144, 600, 687).map(QUICK::nextLook))
        .containsExactly(8L, 8L, 16L, 153L, 635L, 688L);
  }

  @Test
  void theWitnessIsTheFirstSampleOfTheMajoritySign() {
    Tally down =
        Tally.of(9, -1, Effort.NONE)
            .plus(Tally.of(2, 1, Effort.NONE))
            .plus(Tally.of(5, -1, Effort.NONE));
    assertThat(down).isEqualTo(new Tally(3, 1, 2, 2, 5, Effort.NONE));
    assertThat(down.witness()).hasValue(5);
    assertThat(down.plus(Tally.of(7, 1, Effort.NONE)).witness()).hasValue(2);
    assertThat(Tally.of(0, 0, Effort.NONE).witness()).isEmpty();
  }
}
