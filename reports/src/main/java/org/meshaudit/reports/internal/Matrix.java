package org.meshaudit.reports.internal;

import java.util.List;
import org.meshaudit.games.Verdict;

/**
 * The result of {@code selftest}: which checks caught which flaws.
 *
 * @param checks the id of every detector
 * @param problems why the selftest fails, a sentence each; none if it passes
 * @param summary the counts, in one line
 */
public record Matrix(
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
      List<String> blame) {}

  /** One check of one target. It is cut short if the cap on trials ended it undecided. */
  public record Cell(String check, Verdict verdict, long trials, boolean cutShort) {}

  public Verdict verdict() {
    return problems.isEmpty() ? Verdict.PASS : Verdict.FAIL;
  }
}
