package org.meshaudit.cli;

import org.meshaudit.games.Verdict;

/** What scripts may rely on. */
final class ExitCode {
  static final int PASS = 0;
  static final int FAIL = 1;
  static final int BAD_INPUT = 2;
  static final int INCONCLUSIVE = 3;

  private ExitCode() {}

  static int of(Verdict verdict) {
    return verdict == Verdict.PASS ? PASS : verdict == Verdict.FAIL ? FAIL : INCONCLUSIVE;
  }
}
