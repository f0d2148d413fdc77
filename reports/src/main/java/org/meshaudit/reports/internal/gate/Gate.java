package org.meshaudit.reports.internal.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.PropertyResult;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.reports.internal.Numbers;
import org.meshaudit.reports.internal.gate.Expectations.Line;

/**
 * An audit held against its expectations.
 *
 * @param file the name of the expectations file
 * @param accepted the reason for each check that failed as expected, by id
 * @param problems all that keeps the gate from passing
 */
public record Gate(
    String file, Verdict verdict, Map<String, String> accepted, List<Problem> problems) {
  /** The ways in which a check can hold up the gate. */
  public enum Kind {
    NEW_FAILURE,
    NO_LONGER_FAILS,
    NOT_RUN,
    UNDECIDED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** What is wrong with one check, and what to edit. */
  public record Problem(String check, Kind kind, String message) {
    /** Returns whether the fault is a line of the file, rather than the result of a check. */
    public boolean isStaleLine() {
      return kind == Kind.NO_LONGER_FAILS || kind == Kind.NOT_RUN;
    }
  }

  /** Takes the lines that {@link Expectations#unplanned} found to be stale before the audit. */
  public static Gate of(Expectations expected, List<Problem> unplanned, Report report) {
    Map<String, String> accepted = new TreeMap<>();
    List<Problem> problems = new ArrayList<>(unplanned);
    List<Verdict> verdicts = new ArrayList<>();
    for (CheckResult check : report.checks()) {
      Optional<Line<String>> listed = expected.accepting(check.id());
      Optional<Line<String>> excuse = listed.or(() -> expected.accepting(check.check().property()));
      if (check.verdict() == Verdict.FAIL && excuse.isPresent()) {
        accepted.put(check.id(), excuse.get().value());
        verdicts.add(report.isClaimed(check) ? Verdict.PASS : Verdict.NOT_APPLICABLE);
      } else if (!report.isClaimed(check)) {
        // It decides nothing, but a line that no longer fits it is still out of date.
        problems(check, listed, expected).stream()
            .filter(Problem::isStaleLine)
            .forEach(problems::add);
      } else {
        problems.addAll(problems(check, listed, expected));
        verdicts.add(check.verdict());
      }
    }
    report
        .properties()
        .forEach(each -> noLongerBroken(each, expected, report).ifPresent(problems::add));
    if (problems.stream().anyMatch(Problem::isStaleLine)) {
      verdicts.add(Verdict.FAIL);
    }
    return new Gate(
        expected.file(), report.verdictGiven(verdicts), accepted, List.copyOf(problems));
  }

  /** Returns the outcome in one sentence. */
  public String sentence() {
    String count = Numbers.counted(accepted.size(), "failure") + " accepted in " + file;
    if (verdict == Verdict.PASS) {
      return count + ", and no other.";
    }
    return (problems.isEmpty()
            ? "Too little was decided"
            : Numbers.counted(problems.size(), "problem"))
        + "; "
        + count
        + ".";
  }

  /** Only an audit that selects all of a property's checks can show that it is mended. */
  private static Optional<Problem> noLongerBroken(
      PropertyResult outcome, Expectations expected, Report report) {
    return expected
        .accepting(outcome.property())
        .filter(
            line ->
                report.unselected().stream()
                    .noneMatch(check -> check.property().equals(outcome.property())))
        .flatMap(
            line ->
                switch (outcome.state()) {
                  case UNBROKEN ->
                      Optional.of(
                          expected.stale(
                              line,
                              Kind.NO_LONGER_FAILS,
                              "is accepted as broken, but now passes. Delete"));
                  case UNTESTED ->
                      Optional.of(
                          expected.stale(
                              line, Kind.NOT_RUN, "is not tested on this target. Delete"));
                  case BROKEN, UNDECIDED -> Optional.empty();
                });
  }

  private static List<Problem> problems(
      CheckResult check, Optional<Line<String>> listed, Expectations expected) {
    String id = check.id();
    return switch (check.verdict()) {
      case FAIL ->
          List.of(
              new Problem(
                  id,
                  Kind.NEW_FAILURE,
                  id
                      + " is a new failure. Mend the target, or add this under [accepted] in "
                      + expected.file()
                      + ": \""
                      + id
                      + "\" = \"your reason\""));
      case INCONCLUSIVE ->
          List.of(
              new Problem(
                  id,
                  Kind.UNDECIDED,
                  id + " is inconclusive, which cannot be accepted. " + check.finding()));
      case PASS ->
          listed.stream()
              .map(
                  line ->
                      expected.stale(
                          line,
                          Kind.NO_LONGER_FAILS,
                          "is accepted as a failure, but now passes. Delete"))
              .toList();
      case KNOWN_LIMIT ->
          listed.stream()
              .map(
                  line ->
                      expected.stale(
                          line,
                          Kind.NO_LONGER_FAILS,
                          "is a known limit, which never fails. Delete"))
              .toList();
      case NOT_APPLICABLE ->
          expected.lines().stream()
              .filter(line -> line.check().equals(id))
              .map(
                  line ->
                      expected.stale(
                          line,
                          Kind.NOT_RUN,
                          "does not run on this target. " + check.finding() + " Delete"))
              .toList();
    };
  }
}
