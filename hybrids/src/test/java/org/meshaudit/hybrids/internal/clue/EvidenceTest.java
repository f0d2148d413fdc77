package org.meshaudit.hybrids.internal.clue;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.meshaudit.games.internal.Coins;

class EvidenceTest {
  @Test
  void coinTossesSeldomConvinceHoweverOftenTheyAreRead() {
    Coins coins = Coins.of(1);
    int alarms = 0;
    for (int run = 0; run < 400; run++) {
      Evidence evidence = Evidence.NONE;
      while (evidence.samples() < 100 && !evidence.showsUp(0.05)) {
        evidence = evidence.plus(coins.nextBoolean() ? 1 : -1);
      }
      alarms += evidence.showsUp(0.05) ? 1 : 0;
    }
    assertThat(alarms).isBetween(1, 20);
  }

  @Test
  void aRareOneSidedSignConvinces() {
    assertThat(new Evidence(4000, 20, 0).showsUp(1e-5)).isTrue();
    assertThat(new Evidence(4000, 0, 20).showsUp(0.5)).isFalse();
    assertThat(new Evidence(4000, 0, 20).showsEither(1e-5)).isTrue();
  }
}
