package org.meshaudit.games.internal.play;

import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.Traits;

/** A target, with what is known of it and the session in which one thread plays it. */
public record OpenTarget(Target target, Session session, Traits traits, SurveyFindings survey)
    implements AutoCloseable {
  /** Opens a session, and surveys the target in it. */
  public static OpenTarget open(Target target, Coins coins) {
    OpenTarget opened = unsurveyed(target, target.open());
    return opened.with(Surveyor.survey(opened, coins));
  }

  public static OpenTarget unsurveyed(Target target, Session session) {
    return new OpenTarget(target, session, session.hello(), SurveyFindings.NONE);
  }

  public OpenTarget with(SurveyFindings findings) {
    return new OpenTarget(target, session, traits, findings);
  }

  /** Returns the same target, with its devices run by another session. */
  public OpenTarget with(Session other) {
    return new OpenTarget(target, other, traits, survey);
  }

  @Override
  public void close() {
    session.close();
  }
}
