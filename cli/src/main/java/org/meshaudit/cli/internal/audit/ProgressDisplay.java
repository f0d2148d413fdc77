package org.meshaudit.cli.internal.audit;

import java.io.PrintWriter;
import java.util.List;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Progress;
import org.meshaudit.reports.internal.Numbers;
import org.meshaudit.reports.internal.Plain;

/**
 * Shows an audit's progress: a bar that redraws itself on a terminal, and plain lines elsewhere.
 */
final class ProgressDisplay implements Progress, AutoCloseable {
  private static final int WIDTH = 30;
  private static final String ERASE_LINE = "\r\033[K";

  private final PrintWriter err;
  private final boolean terminal;
  private int shown;

  ProgressDisplay(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  /** Java cannot ask whether standard error is a terminal, so the start script says so. */
  static ProgressDisplay on(PrintWriter err) {
    return new ProgressDisplay(err, Boolean.getBoolean("meshaudit.terminal"));
  }

  @Override
  public void update(List<CheckResult> decided, int total, long trials) {
    if (terminal) {
      int filled = WIDTH * decided.size() / Math.max(1, total);
      err.print(
          ERASE_LINE
              + "["
              + "#".repeat(filled)
              + "-".repeat(WIDTH - filled)
              + "] "
              + decided.size()
              + "/"
              + total
              + " checks, "
              + Numbers.count(trials)
              + " trials");
    } else {
      for (; shown < decided.size(); shown++) {
        CheckResult check = decided.get(shown);
        err.println(
            "["
                + (shown + 1)
                + "/"
                + total
                + "] "
                + Plain.line(check.id())
                + ": "
                + check.verdict()
                + " after "
                + Numbers.count(check.trials())
                + " trials");
      }
    }
    err.flush();
  }

  @Override
  public void close() {
    err.print(terminal ? ERASE_LINE : "");
    err.flush();
  }
}
