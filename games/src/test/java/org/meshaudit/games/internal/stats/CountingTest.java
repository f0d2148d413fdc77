package org.meshaudit.games.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Coins;

class CountingTest {
  @Test
  void effortAddsUpTheSameInAnyOrder() {
    Effort one = new Effort(1, 0, "a rule", 3, 5, 7, 3);
    Effort other = new Effort(0, 2, "no forgery", 2, 0, 1, 1);
    assertThat(one.plus(other))
        .isEqualTo(other.plus(one))
        .isEqualTo(new Effort(1, 2, "no forgery", 5, 5, 8, 3));
  }

  @Test
  void withNoSamplesNothingIsRuledOut() {
    assertThat(new Betting(0.1).lowerBound(0, 0, 0, 0.001)).isEqualTo(-1);
  }

  @Test
  void aBoundErrsOnTheSideOfTheWiderInterval() {
    Betting betting = new Betting(0.1);
    assertThat(betting.logWealth(400, 500, 100, betting.lowerBound(400, 500, 100, 0.001)))
        .isGreaterThan(-Math.log(0.001));
  }

  @Test
  void theBudgetGrowsWithTheSquareOfOneOverEpsilon() {
    assertThat(
            Stream.of(0.1, 0.02)
                .map(
                    epsilon ->
                        StoppingRule.of(Measure.GUESS, epsilon, 0.001, 0.001, OptionalLong.empty())
                            .budget()))
        .containsExactly(9_490L, 237_233L);
  }

  @Test
  void coinTossesSeldomShowAnAdvantageHoweverOftenTheyAreRead() {
    Coins coins = Coins.of(1);
    int alarms = 0;
    for (int run = 0; run < 400; run++) {
      Tally tally = Tally.EMPTY;
      while (tally.samples() < 100 && !tally.showsAdvantage(0.05)) {
        tally = tally.plus(Tally.of(tally.samples(), coins.nextBoolean() ? 1 : -1, Effort.NONE));
      }
      alarms += tally.showsAdvantage(0.05) ? 1 : 0;
    }
    assertThat(alarms).isBetween(1, 20);
  }

  @Test
  void aRareOneSidedSignShowsAnAdvantage() {
    assertThat(GuessRuleTest.tally(4000, 24, 0).showsAdvantage(1e-5)).isTrue();
    assertThat(GuessRuleTest.tally(4000, 0, 24).showsAdvantage(1e-5)).isTrue();
    assertThat(GuessRuleTest.tally(4000, 24, 24).showsAdvantage(0.5)).isFalse();
  }

  @Test
  void aTrialThatTestedNothingDoesNotCountTowardsABound() {
    StoppingRule rule = StoppingRule.of(Measure.WIN, 0.01, 0.001, 0.001, OptionalLong.empty());
    Function<Integer, Tally> withTenIdle =
        samples -> new Tally(samples, 0, 0, 0, 0, new Effort(0, 10, "idle", 0, 0, 0, 0));
    assertThat(rule.verdict(withTenIdle.apply(697))).isEmpty();
    assertThat(rule.verdict(withTenIdle.apply(698))).contains(Verdict.PASS);
  }
}
