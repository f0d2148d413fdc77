package org.meshaudit.reports.internal.story;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import org.meshaudit.games.strategy.View;

/**
 * A guess that is asked about views which no game made. A plugin's may throw on those, or never
 * return, and that must not cost the report.
 */
final class GuardedGuess {
  private final Predicate<View> guess;
  private final Duration patience;
  private boolean stuck;

  GuardedGuess(Predicate<View> guess, Duration patience) {
    this.guess = guess;
    this.patience = patience;
  }

  /** Returns nothing if the guess throws, and from the first time on that it takes too long. */
  Optional<Boolean> of(View view) {
    if (stuck) {
      return Optional.empty();
    }
    FutureTask<Boolean> answer = new FutureTask<>(() -> guess.test(view));
    Thread thread = new Thread(answer, "meshaudit-guess");
    thread.setDaemon(true);
    thread.start();
    try {
      return Optional.of(answer.get(patience.toMillis(), TimeUnit.MILLISECONDS));
    } catch (ExecutionException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return giveUp(answer);
    } catch (TimeoutException e) {
      return giveUp(answer);
    }
  }

  private Optional<Boolean> giveUp(FutureTask<Boolean> answer) {
    answer.cancel(true);
    stuck = true;
    return Optional.empty();
  }
}
