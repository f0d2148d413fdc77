package org.meshaudit.bridge.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.target.TargetException;

/**
 * Requests to one process, and its replies. The caller reads and writes the pipes itself, since a
 * trial is mostly round trips; a watchdog frees it by killing a process that has gone silent.
 */
final class Connection {
  static final int REPLY_LIMIT_MIB = 16;

  /**
   * Any pipe holds this much. With no more than this unanswered, or a single request, we never wait
   * to write while the target waits for us to read.
   */
  private static final int WINDOW_BYTES = 4096;

  private static final Duration TICK = Duration.ofMillis(50);
  private static final Duration EXIT_WAIT = Duration.ofSeconds(1);
  private static final Duration STUCK_WAIT = Duration.ofSeconds(3);
  private static final int SHOWN = 240;
  private static final Pattern SEED = Pattern.compile("(?<=\"seed\":\")[0-9a-f]+");

  private final String command;
  private final Duration timeout;
  private final ChildProcess child;
  private final Lines replies;
  private final AtomicLong pulse = new AtomicLong();
  private volatile @Nullable OutgoingLine awaited;
  private volatile boolean waiting;
  private volatile boolean timedOut;
  private volatile boolean closed;

  /** Tells {@code onStuck} if a detached process holds the pipes, so that a call cannot end. */
  Connection(String command, Duration timeout, Consumer<TargetException> onStuck) {
    this.command = command;
    this.timeout = timeout;
    child = ChildProcess.start(command);
    replies = new Lines(child.output(), REPLY_LIMIT_MIB);
    Thread watchdog = new Thread(() -> watch(onStuck), "meshaudit-target-watchdog");
    watchdog.setDaemon(true);
    watchdog.start();
  }

  <T> T ask(OutgoingLine request, ReplyReader<T> reader) {
    return askAll(List.of(request), reader).get(0);
  }

  /** Writes several requests at a time, and returns what {@code reader} makes of each reply. */
  <T> List<T> askAll(List<OutgoingLine> requests, ReplyReader<T> reader) {
    List<T> results = new ArrayList<>(requests.size());
    waiting = true;
    try {
      int written = 0;
      for (int i = 0; i < requests.size(); i++) {
        awaited = requests.get(i);
        byte[] reply = null;
        boolean writing = i == written;
        try {
          if (writing) {
            written += writeWindow(requests, i);
          }
          writing = false;
          reply = replies.next().orElseThrow(IOException::new);
          pulse.incrementAndGet();
          results.add(reader.read(reply));
        } catch (IOException e) {
          throw failure(requests.get(i), silence(writing), null);
        } catch (BridgeBreach e) {
          throw failure(requests.get(i), timedOut ? silence(false) : e.getMessage(), reply);
        }
      }
      return results;
    } finally {
      waiting = false;
    }
  }

  /** Remembers the processes that the command has started so far. */
  void noteFamily() {
    child.noteFamily();
  }

  /** Kills the process, and returns an error that ends with its log. */
  TargetException abandon(String message) {
    closed = true;
    child.kill();
    ChildProcess.checkNotShuttingDown();
    return new TargetException(
        message
            + "\n  Command: "
            + BridgeBreach.excerpt(command, SHOWN)
            + "\n"
            + child.log().show());
  }

  /** Lets an idle process exit by itself, and kills whatever is left. */
  void close() {
    boolean idle = !closed && !waiting;
    closed = true;
    if (idle) {
      child.noteFamily();
      // Closing takes the stream's lock, which a request that began just now may hold for ever.
      Thread closer = new Thread(this::closeInput, "meshaudit-target-close");
      closer.setDaemon(true);
      closer.start();
      child.awaitExit(EXIT_WAIT);
    }
    child.kill();
  }

  private void closeInput() {
    try {
      child.input().close();
    } catch (IOException e) {
      // It has exited already.
    }
  }

  private int writeWindow(List<OutgoingLine> requests, int first) throws IOException {
    if (replies.hasLine()) {
      String extra = new String(replies.next().orElseThrow(), UTF_8);
      throw new BridgeBreach(
          "it had written a line that no request asked for: '"
              + BridgeBreach.excerpt(extra, SHOWN)
              + "'");
    }
    int count = 0;
    int bytes = 0;
    try {
      while (first + count < requests.size()) {
        OutgoingLine request = requests.get(first + count);
        bytes += request.length();
        if (count > 0 && bytes > WINDOW_BYTES) {
          break;
        }
        count++;
        request.writeTo(child.input());
      }
      child.input().flush();
    } catch (IOException e) {
      // What a process wrote before it exited says more than the broken pipe does.
      if (timedOut || child.awaitExit(EXIT_WAIT).isEmpty()) {
        throw e;
      }
    }
    return count;
  }

  private String silence(boolean writing) {
    if (timedOut) {
      String limit = " within " + timeout.toMillis() / 1000.0 + " s (--target-timeout)";
      return writing
          ? "it did not read the request" + limit
          : "it timed out, with no reply" + limit + ". End each reply with a line feed, and flush";
    }
    OptionalInt code = child.awaitExit(EXIT_WAIT);
    return code.isPresent()
        ? "it exited with code " + code.getAsInt()
        : "it closed its standard " + (writing ? "input" : "output");
  }

  private TargetException failure(
      OutgoingLine request, @Nullable String cause, byte @Nullable [] reply) {
    String shown = SEED.matcher(request.toString()).replaceFirst("...");
    return abandon(
        "The target failed at the request '"
            + op(shown)
            + "': "
            + cause
            + ".\n  Request: "
            + BridgeBreach.excerpt(shown, SHOWN)
            + (reply == null
                ? ""
                : "\n  Reply:   " + BridgeBreach.excerpt(new String(reply, UTF_8), SHOWN)));
  }

  /** Every request begins with its op, which is the second string. */
  private static String op(String request) {
    return request.split("\"", 5)[3];
  }

  /** Counts ticks and not the time of day, so that a machine that slept is not taken for stuck. */
  private void watch(Consumer<TargetException> onStuck) {
    long seen = -1;
    long quietTicks = 0;
    while (!closed && child.awaitExit(TICK).isEmpty()) {
      quietTicks = waiting && seen == pulse.get() ? quietTicks + 1 : 0;
      seen = pulse.get();
      if (quietTicks > timeout.dividedBy(TICK)) {
        timedOut = true;
        break;
      }
    }
    if (!closed) {
      // Also after an exit, because a process that the shell left behind may hold the pipes open.
      child.kill();
      CompletableFuture.delayedExecutor(STUCK_WAIT.toMillis(), TimeUnit.MILLISECONDS)
          .execute(
              () -> {
                OutgoingLine request = awaited;
                if (waiting && !closed && request != null) {
                  onStuck.accept(failure(request, silence(false), null));
                }
              });
    }
  }
}
