package org.meshaudit.bridge.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.meshaudit.games.target.TargetException;

/** A shell command with all that it starts. None of it outlives {@link #kill} or this JVM. */
final class ChildProcess {
  private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

  /** A process group of its own still holds the processes whose parents have exited. */
  private static final Optional<String> SETSID =
      Stream.of("/usr/bin/setsid", "/bin/setsid")
          .filter(path -> Files.isExecutable(Path.of(path)))
          .findFirst();

  private static final Duration KILL_WAIT = Duration.ofSeconds(2);
  private static final Set<ChildProcess> ALIVE = ConcurrentHashMap.newKeySet();
  private static volatile boolean shuttingDown;

  static {
    Runtime.getRuntime()
        .addShutdownHook(new Thread(ChildProcess::killAll, "meshaudit-target-cleanup"));
  }

  private final Process process;
  private final LogTail log;
  private final Set<ProcessHandle> family = ConcurrentHashMap.newKeySet();

  private ChildProcess(Process process) {
    this.process = process;
    log = new LogTail(process.getErrorStream());
  }

  static synchronized ChildProcess start(String command) {
    if (shuttingDown) {
      throw interrupted();
    }
    List<String> words = new ArrayList<>(SETSID.stream().toList());
    words.addAll(WINDOWS ? List.of("cmd.exe", "/c", command) : List.of("/bin/sh", "-c", command));
    try {
      ChildProcess child = new ChildProcess(new ProcessBuilder(words).start());
      ALIVE.add(child);
      return child;
    } catch (IOException e) {
      throw new TargetException("Cannot start the target's command: " + e.getMessage(), e);
    }
  }

  /** Kills every child, and lets no other start. */
  static synchronized void killAll() {
    shuttingDown = true;
    ALIVE.forEach(ChildProcess::kill);
  }

  /** Keeps the death of a child at Ctrl-C from being blamed on the target. */
  static void checkNotShuttingDown() {
    if (shuttingDown) {
      throw interrupted();
    }
  }

  OutputStream input() {
    return process.getOutputStream();
  }

  InputStream output() {
    return process.getInputStream();
  }

  LogTail log() {
    return log;
  }

  /** Notes its descendants now, since those that lose their parent cannot be found later. */
  void noteFamily() {
    if (process.isAlive()) {
      process.descendants().forEach(family::add);
    }
  }

  /** Returns the exit code, if the shell ends within {@code wait}. */
  OptionalInt awaitExit(Duration wait) {
    return ends(process, wait) ? OptionalInt.of(process.exitValue()) : OptionalInt.empty();
  }

  /** Works from any thread, and ends a read or a write that waits for the process. */
  synchronized void kill() {
    if (!ALIVE.contains(this)) {
      return;
    }
    noteFamily();
    if (SETSID.isPresent()) {
      killGroup();
    }
    // Process.destroyForcibly would also close the streams, and wait for a blocked writer's lock.
    process.toHandle().destroyForcibly();
    family.forEach(ProcessHandle::destroyForcibly);
    ends(process, KILL_WAIT);
    ALIVE.remove(this);
  }

  private void killGroup() {
    try {
      ends(
          new ProcessBuilder("/bin/sh", "-c", "kill -s KILL -- -" + process.pid())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start(),
          KILL_WAIT);
    } catch (IOException e) {
      // With no room for another process, the family is still killed one by one.
    }
  }

  private static boolean ends(Process process, Duration wait) {
    try {
      return process.waitFor(wait.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return !process.isAlive();
    }
  }

  private static TargetException interrupted() {
    return new TargetException("The audit was interrupted.");
  }
}
