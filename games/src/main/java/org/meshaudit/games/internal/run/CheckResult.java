package org.meshaudit.games.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.meshaudit.games.Advantage;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.play.Transcript;

/**
 * What one check found.
 *
 * @param epsilon the advantage that a pass rules out
 * @param looks how the interval closed in; the last is the result
 * @param witness the first sample that counted against the target, in a failure
 * @param finding in plain words, why the verdict is not a pass; otherwise empty
 * @param worlds the witness played again: one transcript, or one for each of two worlds
 */
public record CheckResult(
    Check check,
    Verdict verdict,
    double epsilon,
    List<Look> looks,
    long aborted,
    long stranded,
    OptionalLong witness,
    String finding,
    List<Transcript> worlds,
    Optional<Blame> blame) {

  /** Returns a result that rests on no trials. */
  public static CheckResult unplayed(Check check, Verdict verdict, double epsilon, String finding) {
    return new CheckResult(
        check,
        verdict,
        epsilon,
        List.of(),
        0,
        0,
        OptionalLong.empty(),
        finding,
        List.of(),
        Optional.empty());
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

  public CheckResult withVerdict(Verdict other) {
    return new CheckResult(
        check, other, epsilon, looks, aborted, stranded, witness, finding, worlds, blame);
  }

  public CheckResult withFinding(String text, List<Transcript> played) {
    return new CheckResult(
        check, verdict, epsilon, looks, aborted, stranded, witness, text, played, blame);
  }

  public CheckResult withBlame(Blame found) {
    return new CheckResult(
        check,
        verdict,
        epsilon,
        looks,
        aborted,
        stranded,
        witness,
        finding,
        worlds,
        Optional.of(found));
  }
}
