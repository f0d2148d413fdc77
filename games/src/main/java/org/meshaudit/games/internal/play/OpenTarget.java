package org.meshaudit.games.internal.play;

import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.Traits;

/** A target, with the session in which one thread plays it. */
public record OpenTarget(Target target, Session session, Traits traits) implements AutoCloseable {
  public static OpenTarget open(Target target) {
    return of(target, target.open());
  }

  /** Takes over {@code session}, and closes it if the target cannot say hello. */
  public static OpenTarget of(Target target, Session session) {
    try {
      return new OpenTarget(target, session, session.hello());
    } catch (RuntimeException e) {
      session.close();
      throw e;
    }
  }

  @Override
  public void close() {
    session.close();
  }
}
