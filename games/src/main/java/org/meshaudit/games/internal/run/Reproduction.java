package org.meshaudit.games.internal.run;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.target.TargetException;

/** Plays trials after a target has crashed or hung, to find what brings that about. */
public final class Reproduction implements AutoCloseable {
  /** A hang costs a whole timeout each time that it is reproduced. */
  private static final int TIMEOUTS = 12;

  private static final Duration LEAST_TIME = Duration.ofSeconds(30);

  private final Plan plan;
  private final Duration patience;
  private final long deadline;
  private @Nullable Threads thread;

  Reproduction(Plan plan, Duration patience) {
    this.plan = plan;
    this.patience = patience;
    deadline = System.nanoTime() + Math.max(LEAST_TIME.toNanos(), TIMEOUTS * patience.toNanos());
  }

  /** Returns the crash, with the text of a conversation file that brings it about. */
  public static TargetException told(TargetException crash, String conversation) {
    return new TargetException(
        crash.getMessage()
            + "\nThis conversation brings the target down. To play it again, save it for --conversation:\n"
            + conversation.indent(2).stripTrailing(),
        crash);
  }

  /** Returns whether the target crashes or hangs in a trial. Once time is up, it plays no more. */
  public boolean breaksIn(Consumer<OpenTarget> trial) {
    if (System.nanoTime() - deadline > 0) {
      return false;
    }
    Threads working = thread == null ? new Threads(plan, 1, patience) : thread;
    thread = working;
    try {
      working.each(
          List.of(0),
          unused -> "a crash",
          (unused, opened) -> {
            trial.accept(opened);
            return true;
          });
      return false;
    } catch (TargetException | BadInputException e) {
      close();
      return e instanceof TargetException;
    }
  }

  @Override
  public void close() {
    if (thread != null) {
      thread.close();
      thread = null;
    }
  }
}
