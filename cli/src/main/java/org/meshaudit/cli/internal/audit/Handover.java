package org.meshaudit.cli.internal.audit;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.reports.internal.Plain;

/** Publishes an audit's latest report once, whether the audit ends, throws or gets a signal. */
final class Handover implements AutoCloseable {
  /** A reader that has stopped reading our output must not keep a signal from ending us. */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final Consumer<Report> publisher;
  private final PrintWriter err;
  private final Thread hook = new Thread(this::onSignal, "meshaudit-handover");
  private volatile @Nullable Report latest;
  private boolean published;

  Handover(Consumer<Report> publisher, PrintWriter err) {
    this.publisher = publisher;
    this.err = err;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  void keep(Report report) {
    latest = report;
  }

  @Override
  public void close() {
    try {
      publish();
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException shuttingDown) {
        // The exit code is the signal's, so this thread must not get to choose another.
        await(Thread.currentThread());
      }
    }
  }

  private synchronized void publish() {
    Report report = latest;
    if (!published && report != null) {
      published = true;
      publisher.accept(report);
    }
  }

  private void onSignal() {
    Thread writer = new Thread(this::publish, "meshaudit-reports");
    writer.setUncaughtExceptionHandler(
        (thread, e) -> err.println("meshaudit: " + Plain.line(String.valueOf(e.getMessage()))));
    writer.start();
    await(writer);
  }

  private static void await(Thread thread) {
    try {
      thread.join(PATIENCE.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
