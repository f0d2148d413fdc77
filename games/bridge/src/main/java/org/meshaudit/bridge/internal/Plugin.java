package org.meshaudit.bridge.internal;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.run.Crashes;

/** One file given to {@code --plugin}. All calls into it before the games go through here. */
record Plugin(Path path, Duration patience) {
  private static final ExecutorService CALLERS =
      Executors.newCachedThreadPool(
          body -> {
            Thread thread = new Thread(body, "meshaudit-plugin");
            thread.setDaemon(true);
            return thread;
          });

  /** Runs foreign code, which may throw, return null or never return. */
  <T> T call(String what, Callable<@Nullable T> code) {
    Future<@Nullable T> future = CALLERS.submit(code);
    try {
      T result = future.get(patience.toMillis(), TimeUnit.MILLISECONDS);
      if (result == null) {
        throw error(what + " returned null.");
      }
      return result;
    } catch (ExecutionException e) {
      throw error(what + " threw " + Crashes.describe(unwrapped(e)));
    } catch (TimeoutException e) {
      future.cancel(true);
      throw error(
          what
              + " did not return within "
              + patience.toMillis() / 1000.0
              + " s (--target-timeout).");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw error("loading was interrupted.");
    }
  }

  BadInputException error(String what) {
    return new BadInputException("Plugin " + path + ": " + what);
  }

  private static Throwable unwrapped(Throwable crash) {
    boolean wrapper =
        crash instanceof ExecutionException
            || crash instanceof InvocationTargetException
            || crash instanceof ExceptionInInitializerError;
    Throwable cause = crash.getCause();
    return wrapper && cause != null ? unwrapped(cause) : crash;
  }
}
