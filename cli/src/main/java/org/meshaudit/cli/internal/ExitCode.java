package org.meshaudit.cli.internal;

import org.meshaudit.games.Verdict;

/** What scripts may rely on. */
public final class ExitCode {
  public static final int PASS = 0;
  public static final int FAIL = 1;
  public static final int BAD_INPUT = 2;
  public static final int INCONCLUSIVE = 3;

  private ExitCode() {}

  public static int of(Verdict verdict) {
    return verdict == Verdict.PASS ? PASS : verdict == Verdict.FAIL ? FAIL : INCONCLUSIVE;
  }
}
