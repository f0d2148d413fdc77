package org.meshaudit.reports.internal.story;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.strategy.View;
import org.meshaudit.reports.internal.Samples;

class GuardedGuessTest {
  private static final View VIEW = Samples.trial().view();

  @Test
  void aGuessThatNeverReturnsIsNotAskedAgain() {
    Semaphore gate = new Semaphore(0);
    GuardedGuess guess =
        new GuardedGuess(
            view -> {
              gate.acquireUninterruptibly();
              return true;
            },
            Duration.ofMillis(50));
    assertThat(guess.of(VIEW)).isEmpty();
    gate.release(2);
    assertThat(guess.of(VIEW)).isEmpty();
  }
}
