package org.meshaudit.games.internal.run;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.meshaudit.games.Advantage;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.internal.stats.Effort;

/**
 * What one check found.
 *
 * @param epsilon the advantage that a pass rules out
 * @param looks how the interval closed in; the last is the result
 * @param witness the first sample that counted against the target, in a failure
 * @param searched what a search or a learner that found nothing would have found; otherwise empty
 */
public record CheckResult(
    Check check,
    Verdict verdict,
    double epsilon,
    List<Look> looks,
    Effort effort,
    OptionalLong witness,
    String searched,
    Explanation explanation) {
  /** A pass turns inconclusive when more than this share of trials tested nothing. */
  private static final double MAX_IDLE = 0.1;

  /** Makes a result of trials. Only a failure stands if too many of them tested nothing. */
  public static CheckResult of(
      Check check, Verdict verdict, double epsilon, List<Look> looks, Effort effort) {
    long trials = looks.isEmpty() ? 0 : looks.get(looks.size() - 1).trials();
    CheckResult result =
        new CheckResult(
            check,
            verdict,
            epsilon,
            List.copyOf(looks),
            effort,
            OptionalLong.empty(),
            "",
            Explanation.of("", List.of()));
    if (verdict != Verdict.FAIL && effort.idle() > MAX_IDLE * trials) {
      String share = effort.idle() >= trials ? "All " + trials : effort.idle() + " of " + trials;
      return result.with(
          Verdict.INCONCLUSIVE,
          share + " trials tested nothing, say because " + effort.cause() + ".");
    }
    return verdict == Verdict.INCONCLUSIVE
        ? result.with(verdict, "The trials ran out before the interval decided.")
        : result;
  }

  public String id() {
    return check.id();
  }

  public long trials() {
    return looks.isEmpty() ? 0 : looks.get(looks.size() - 1).trials();
  }

  public Advantage advantage() {
    return looks.isEmpty() ? new Advantage(0, 0, 1) : looks.get(looks.size() - 1).advantage();
  }

  public String finding() {
    return explanation.finding();
  }

  public List<Transcript> worlds() {
    return explanation.worlds();
  }

  public Optional<Blame> blame() {
    return explanation.blame();
  }

  /** Returns what the trials held, as in "688 messages, 5,504 forgeries and 9,310 rounds". */
  public String tried() {
    String forgeries =
        effort.forgeries() == 0
            ? ""
            : String.format(Locale.ROOT, ", %,d hostile frames", effort.forgeries());
    return effort.rounds() == 0
        ? ""
        : String.format(
            Locale.ROOT,
            "%,d messages%s, %,d rounds",
            effort.messages(),
            forgeries,
            effort.rounds());
  }

  public CheckResult with(Verdict other, String finding) {
    return with(other, Explanation.of(finding, List.of()));
  }

  public CheckResult with(Verdict other, Explanation why) {
    return new CheckResult(check, other, epsilon, looks, effort, witness, searched, why);
  }

  public CheckResult withBlame(Blame found) {
    return with(
        verdict,
        new Explanation(
            finding(),
            worlds(),
            Optional.of(found),
            explanation.conversation(),
            explanation.guess()));
  }

  public CheckResult withLooks(List<Look> others, OptionalLong sample) {
    return new CheckResult(check, verdict, epsilon, others, effort, sample, searched, explanation);
  }

  /** Marks a pass as that of a search which found nothing. */
  public CheckResult foundNothing(String ruledOut) {
    return verdict == Verdict.PASS
        ? new CheckResult(check, verdict, epsilon, looks, effort, witness, ruledOut, explanation)
        : this;
  }
}
