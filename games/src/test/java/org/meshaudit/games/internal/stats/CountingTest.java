package org.meshaudit.games.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CountingTest {
  @Test
  void abortedAndStrandedTrialsAreCountedApart() {
    Outcome outcome =
        Outcome.ofGuesses(true, false)
            .withTrial(true, false)
            .withTrial(true, false)
            .withTrial(false, true);

    assertThat(outcome).isEqualTo(new Outcome(-1, 2, 1));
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
}
