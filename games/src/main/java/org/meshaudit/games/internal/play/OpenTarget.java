package org.meshaudit.games.internal.play;

import java.util.Collection;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.Purpose;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Session;
import org.meshaudit.games.target.Target;
import org.meshaudit.games.target.Traits;

/** A target, with what is known of it and the session in which one thread plays it. */
public record OpenTarget(Target target, Session session, Traits traits, SurveyFindings survey)
    implements AutoCloseable {
  /** Opens a session, and surveys the target in it. */
  public static OpenTarget open(Target target, Coins coins) {
    OpenTarget opened = unsurveyed(target, target.open());
    return opened.with(Surveyor.survey(opened, coins)).probed(coins);
  }

  /** Adds the survey's second part, in which the target meets forgeries and may crash. */
  public OpenTarget probed(Coins coins) {
    return with(
        survey.with(
            survey.habits(), Probes.of(new TrialContext(this, coins).fork(Purpose.PROBES))));
  }

  /**
   * Returns whether a target lists these optional requests, each an {@link Operation} or a name.
   */
  public static boolean lists(Target target, Collection<?> requests) {
    return requests.stream()
        .map(Object::toString)
        .allMatch(
            name ->
                target.requests().contains(name)
                    || target.operations().stream().anyMatch(each -> each.toString().equals(name)));
  }

  /** Returns whether the target lists them, and the survey doubts none. */
  public boolean serves(Collection<?> requests) {
    return lists(target, requests)
        && survey.probes().unproven().stream()
            .noneMatch(
                doubted -> requests.contains(doubted) || requests.contains(doubted.toString()));
  }

  public static OpenTarget unsurveyed(Target target, Session session) {
    return new OpenTarget(target, session, session.hello(), SurveyFindings.NONE);
  }

  /** Returns the same target, were it to say this of itself. */
  OpenTarget declaring(Traits others) {
    return new OpenTarget(target, session, others, survey);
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
