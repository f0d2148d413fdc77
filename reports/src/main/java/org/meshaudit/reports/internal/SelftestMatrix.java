package org.meshaudit.reports.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.meshaudit.games.Verdict;

/**
 * The result of {@code selftest}: which checks caught which flaws.
 *
 * @param checks the id of every detector
 * @param problems why the selftest fails, a sentence each; none if it passes
 * @param summary the counts, in one line
 */
public record SelftestMatrix(
    long seed, List<String> checks, List<Row> rows, List<String> problems, String summary) {
  /**
   * One target.
   *
   * @param kind what its flaw breaks, or "sound"
   * @param asExpected whether the audit did what it should with it
   * @param blame what its failures in MCONF and MINT were blamed on
   */
  public record Row(
      String target,
      String description,
      String kind,
      boolean asExpected,
      List<Cell> cells,
      List<String> blame) {
    /** Returns the checks that failed it, the quickest first. */
    public List<Cell> catches() {
      return cells.stream()
          .filter(cell -> cell.verdict() == Verdict.FAIL)
          .sorted(Comparator.comparingLong(Cell::trials))
          .toList();
    }

    public String outcome() {
      return catches().isEmpty()
          ? "No check fails it."
          : catches().stream()
              .map(cell -> cell.check() + " (" + Numbers.counted(cell.trials(), "trial") + ")")
              .collect(Collectors.joining(", ", "Failed by ", "."));
    }

    public Optional<Cell> cell(String check) {
      return cells.stream().filter(cell -> cell.check().equals(check)).findFirst();
    }
  }

  /** One check of one target. It is cut short if the cap on trials ended it undecided. */
  public record Cell(String check, Verdict verdict, long trials, boolean cutShort) {}

  public Verdict verdict() {
    return problems.isEmpty() ? Verdict.PASS : Verdict.FAIL;
  }
}
