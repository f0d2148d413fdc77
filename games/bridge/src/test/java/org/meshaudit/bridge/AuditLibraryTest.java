package org.meshaudit.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.meshaudit.games.Audit;
import org.meshaudit.games.AuditResult;
import org.meshaudit.games.target.TargetException;

/** The library as its users have it: with the strategies on the class path. */
class AuditLibraryTest {
  @Test
  void aFailureSaysWhatHappenedAndHowToRepeatIt() {
    AuditResult result = Audit.of("counter-mode").only("mint/bit-flips").seed(7).run();

    assertThat(result.check("mint/bit-flips").advantage().lower()).isPositive();
    assertThatThrownBy(result::assertPassed)
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(
            "'counter-mode' with seed 7: fail",
            "mint/bit-flips: fail",
            "one bit flipped",
            "Bob accepted a message from Alice");
  }

  @Test
  void onlyAPassPasses() {
    Audit audit = Audit.of("hardened").only("mconf/key-search").epsilon(0.5).seed(7);

    assertThatThrownBy(audit.maxTrials(2).run()::assertPassed).hasMessageContaining("inconclusive");
    audit.run().assertPassed();
  }

  @Test
  void mistakesAreOrdinaryExceptions() {
    assertThatThrownBy(Audit.of("hardened").only("mnit/*")::run)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("No check matches");
    assertThatThrownBy(() -> CommandTarget.start("exit 9"))
        .isInstanceOf(TargetException.class)
        .hasMessageContaining("exited with code 9");
  }
}
