package org.meshaudit.cli.internal.audit;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Progress;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.reports.internal.Numbers;
import org.meshaudit.reports.internal.Plain;

/**
 * Shows an audit's progress. Each failure gets a line as soon as it is found. Under those a
 * terminal has a bar that redraws itself, and a log has a line for each check that ends.
 */
final class ProgressDisplay implements Progress, AutoCloseable {
  private static final int WIDEST_BAR = 30;
  private static final int NARROWEST_BAR = 5;
  private static final String ERASE_LINE = "\r\033[K";

  private final PrintWriter err;
  private final Terminal terminal;
  private final Set<String> named = new HashSet<>();
  private final Set<String> ended = new HashSet<>();
  private boolean closed;

  ProgressDisplay(PrintWriter err, Terminal terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  @Override
  public synchronized void update(Report sofar, long trials, Supplier<Optional<Duration>> left) {
    if (closed) {
      return;
    }
    int total = sofar.checks().size();
    erase();
    for (CheckResult check : sofar.checks()) {
      if (check.verdict() == Verdict.FAIL && named.add(check.id())) {
        err.println(
            terminal.red("Found a failure: " + Plain.line(check.id()))
                + " ("
                + check.check().property()
                + (sofar.isClaimed(check) ? ")" : ", not claimed)"));
      }
      if (!sofar.unfinished().contains(check.id()) && ended.add(check.id()) && !terminal.exists()) {
        err.println("[" + ended.size() + "/" + total + "] " + outcome(check) + words(left.get()));
      }
    }
    if (terminal.exists()) {
      err.print(bar(total, trials, words(left.get())));
    }
    err.flush();
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      erase();
      err.flush();
    }
  }

  /** Keeps off the last column, since a line that wraps cannot be drawn over. */
  private String bar(int total, long trials, String left) {
    int room = terminal.columns() - 1;
    String checks = ended.size() + "/" + total + " checks";
    String words = checks + ", " + Numbers.counted(trials, "trial") + left;
    int width = Math.min(WIDEST_BAR, room - words.length() - "[] ".length());
    if (width < NARROWEST_BAR) {
      return (checks + left).substring(0, Math.min(room, checks.length() + left.length()));
    }
    int filled = width * ended.size() / Math.max(1, total);
    return "[" + "#".repeat(filled) + "-".repeat(width - filled) + "] " + words;
  }

  private void erase() {
    err.print(terminal.exists() ? ERASE_LINE : "");
  }

  private static String outcome(CheckResult check) {
    return Plain.line(check.id())
        + ": "
        + check.verdict()
        + " after "
        + Numbers.counted(check.trials(), "trial");
  }

  private static String words(Optional<Duration> left) {
    return left.map(Duration::toSeconds)
        .filter(seconds -> seconds > 0)
        .map(seconds -> seconds < 100 ? seconds + " s" : (seconds + 30) / 60 + " min")
        .map(time -> ", about " + time + " left")
        .orElse("");
  }
}
