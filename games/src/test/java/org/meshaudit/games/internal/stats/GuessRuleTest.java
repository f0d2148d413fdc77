package org.meshaudit.games.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.games.Advantage;
import org.meshaudit.games.Verdict;

class GuessRuleTest {
  private static final double LOOSE_ALPHA = 0.1;
  private static final StoppingRule QUICK =
      StoppingRule.of(Measure.GUESS, 0.1, 0.001, 0.001 / 64, OptionalLong.empty());
  private static final StoppingRule LOOSE =
      StoppingRule.of(Measure.GUESS, 0.2, LOOSE_ALPHA, LOOSE_ALPHA, OptionalLong.empty());

  @ParameterizedTest
  @CsvSource({"0.5, 0.5", "0.45, 0.55", "0.6, 0.4", "0, 0.05", "0, 0.2", "0.9, 0.1"})
  void intervalsCoverTheTruthAtEveryLook(double inZero, double inOne) {
    assertThat(
            SimulatedCheck.share(
                SimulatedCheck.many(200, LOOSE, inZero, inOne), SimulatedCheck::everMissed))
        .isLessThanOrEqualTo(2 * LOOSE_ALPHA);
  }

  @Test
  void falseAlarmsStayBelowAlphaDespiteEarlyStopping() {
    assertThat(
            SimulatedCheck.share(
                SimulatedCheck.many(600, LOOSE, 0.5, 0.5), run -> run.verdict() == Verdict.FAIL))
        .isPositive()
        .isLessThanOrEqualTo(LOOSE_ALPHA);
  }

  @ParameterizedTest
  @CsvSource({"0.4, 0.6", "0.6, 0.4", "0, 0.2"})
  void anAdvantageOfEpsilonPassesAtMostAlphaOfTheTime(double inZero, double inOne) {
    assertThat(
            SimulatedCheck.share(
                SimulatedCheck.many(400, LOOSE, inZero, inOne),
                run -> run.verdict() == Verdict.PASS))
        .isLessThanOrEqualTo(LOOSE_ALPHA);
  }

  @Test
  void theQuickProfileCatchesAnAdvantageOfEpsilon() {
    assertThat(SimulatedCheck.many(40, QUICK, 0.45, 0.55))
        .allMatch(run -> run.verdict() == Verdict.FAIL);
  }

  @Test
  void aCoinTosserIsClearedInAboutTwoThousandTrials() {
    List<SimulatedCheck> runs = SimulatedCheck.many(100, QUICK, 0.5, 0.5);
    assertThat(runs).allMatch(run -> run.verdict() == Verdict.PASS);
    assertThat(runs.stream().mapToLong(run -> 2 * run.samples()).average().orElseThrow())
        .isBetween(1500.0, 2400.0);
  }

  @Test
  void aPerfectDistinguisherFailsTheTargetInFortyEightTrialsWithEitherSign() {
    for (SimulatedCheck run :
        List.of(
            SimulatedCheck.many(1, QUICK, 0, 1).get(0),
            SimulatedCheck.many(1, QUICK, 1, 0).get(0))) {
      assertThat(run.verdict()).isEqualTo(Verdict.FAIL);
      assertThat(run.samples()).isEqualTo(24);
      assertThat(run.advantage().estimate()).isEqualTo(1);
    }
  }

  @Test
  void aPassWaitsUntilALeakOfEpsilonWouldHaveShownSixteenTimes() {
    assertThat(QUICK.advantage(tally(152, 0, 0)).upper()).isLessThan(0.1);
    assertThat(QUICK.verdict(tally(152, 0, 0))).isEmpty();
    assertThat(QUICK.verdict(tally(160, 0, 0))).contains(Verdict.PASS);
  }

  @Test
  void aPassWaitsWhileTheSignsAllPointOneWayButNotPastTheBudget() {
    Tally suspicious = tally(1000, 8, 0);
    assertThat(QUICK.advantage(suspicious).upper()).isLessThan(0.1);
    assertThat(QUICK.verdict(suspicious)).isEmpty();
    assertThat(QUICK.verdict(tally(1000, 8, 8))).contains(Verdict.PASS);
    assertThat(
            StoppingRule.of(Measure.GUESS, 0.1, 0.001, 0.001 / 64, OptionalLong.of(2000))
                .verdict(suspicious))
        .contains(Verdict.PASS);
  }

  @Test
  void aSmallBudgetIsInconclusive() {
    SimulatedCheck run =
        SimulatedCheck.many(
                1, StoppingRule.of(Measure.GUESS, 0.1, 0.001, 0.001, OptionalLong.of(20)), 0, 0)
            .get(0);
    assertThat(run.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(run.samples()).isEqualTo(10);
    assertThat(2 * QUICK.budget()).isBetween(18_000L, 20_000L);
  }

  @Test
  void eachBoundIsWhereTheWealthReachesOneOverItsAlpha() {
    Advantage advantage = QUICK.advantage(tally(1000, 400, 100));
    Betting betting = new Betting(0.1);
    assertThat(Math.exp(-betting.logWealth(400, 500, 100, advantage.lower())))
        .isCloseTo(0.001 / 128, within(1e-9));
    assertThat(Math.exp(-betting.logWealth(100, 500, 400, -advantage.upper())))
        .isCloseTo(0.001, within(1e-7));
  }

  @Property(seed = "1", tries = 200)
  void aBetIsFairWhenTheMeanIsTrue(
      @ForAll @IntRange(max = 20) int up,
      @ForAll @IntRange(min = 1, max = 20) int level,
      @ForAll @IntRange(max = 20) int down) {
    Betting betting = new Betting(0.1);
    double total = up + level + down;
    double mean = (up - down) / total;
    double expected =
        (up * Math.exp(betting.logWealth(1, 0, 0, mean))
                + level * Math.exp(betting.logWealth(0, 1, 0, mean))
                + down * Math.exp(betting.logWealth(0, 0, 1, mean)))
            / total;
    assertThat(expected).isCloseTo(1, within(1e-12));
  }

  @Property(seed = "2", tries = 200)
  void theIntervalHoldsTheEstimateAndIgnoresTheSign(
      @ForAll @IntRange(max = 5000) int up,
      @ForAll @IntRange(max = 5000) int level,
      @ForAll @IntRange(max = 5000) int down) {
    Advantage advantage = QUICK.advantage(tally(up + level + down, up, down));
    assertThat(advantage.estimate()).isBetween(advantage.lower(), advantage.upper());
    assertThat(advantage.upper()).isLessThanOrEqualTo(1);
    assertThat(QUICK.advantage(tally(up + level + down, down, up))).isEqualTo(advantage);
  }

  static Tally tally(long samples, long up, long down) {
    return new Tally(samples, up, down, 0, 0, Effort.NONE);
  }
}
