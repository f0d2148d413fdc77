package org.meshaudit.games.internal.run;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.device.RememberedCurve;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.games.internal.stats.Tally;
import org.meshaudit.games.target.TargetException;
import org.meshaudit.games.target.Traits;

/**
 * Plays on this machine's cores, with a session for each thread, and gives up on one that is stuck.
 */
public final class Threads implements Workers, AutoCloseable {
  public static final int MAX_THREADS = 1024;

  private static final Duration TICK = Duration.ofMillis(100);

  /** A remote target's own timeout has the better message, so it gets to speak first. */
  private static final Duration GRACE = Duration.ofSeconds(5);

  /**
   * Work for one thread. Unless it is {@code timed}, it may compute for any length of time.
   *
   * @param experiment the one that it is for, if any
   */
  private record Task<T>(
      String name, OptionalInt experiment, boolean timed, Function<WatchedSession, T> body) {
    RuntimeException brokenBy(TargetException crash) {
      return experiment.isPresent() ? new Breakdown(experiment.getAsInt(), crash) : crash;
    }
  }

  private final Plan plan;
  private final Duration patience;
  private List<WatchedSession> workers;
  private ExecutorService pool;

  /** Takes how long a strategy or the target may go without progress. */
  public Threads(Plan plan, int count, Duration patience) {
    if (count < 1 || count > MAX_THREADS) {
      throw new BadInputException("threads must be from 1 to " + MAX_THREADS + ", not " + count);
    }
    this.plan = plan;
    this.patience = patience;
    start(count);
  }

  /** Ends every session, since a thread may be stuck in one, and starts as many new ones. */
  void restart() {
    close();
    start(workers.size());
    hello();
  }

  private void start(int count) {
    workers = Stream.generate(() -> new WatchedSession(plan)).limit(count).toList();
    pool =
        Executors.newFixedThreadPool(
            count,
            body -> {
              Thread thread = new Thread(() -> RememberedCurve.during(body), "meshaudit-worker");
              thread.setDaemon(true);
              return thread;
            });
  }

  @Override
  public List<List<Tally>> play(List<Batch> batches) {

    List<List<Batch>> pieces =
        batches.stream().map(batch -> batch.split(8 * workers.size())).toList();
    Iterator<List<Tally>> tallies =
        run(pieces.stream()
                .flatMap(List::stream)
                .map(
                    piece ->
                        new Task<List<Tally>>(
                            name(piece),
                            OptionalInt.of(piece.experiment()),
                            isTimed(piece),
                            worker -> play(piece, worker)))
                .toList())
            .iterator();
    return pieces.stream()
        .map(
            each ->
                Stream.generate(tallies::next).limit(each.size()).reduce(Batch::sum).orElseThrow())
        .toList();
  }

  /** Returns what the target says of itself, without waiting for the survey. */
  Traits hello() {
    return run(List.of(
            new Task<Traits>(
                "the survey", OptionalInt.empty(), false, each -> each.connected().hello())))
        .get(0);
  }

  /** Does a job for each item, in parallel, and returns the results in order. */
  public <I, T> List<T> each(
      List<I> items, Function<I, String> name, BiFunction<I, OpenTarget, T> job) {
    return each(items, name, item -> OptionalInt.empty(), job);
  }

  /** The same for jobs that belong to experiments, so that a crash is a {@link Breakdown}. */
  <I, T> List<T> each(
      List<I> items,
      Function<I, String> name,
      Function<I, OptionalInt> experiment,
      BiFunction<I, OpenTarget, T> job) {
    return run(
        items.stream()
            .map(
                item ->
                    new Task<T>(
                        name.apply(item),
                        experiment.apply(item),
                        false,
                        worker -> job.apply(item, worker.opened())))
            .toList());
  }

  @Override
  public void close() {
    pool.shutdownNow();
    workers.forEach(WatchedSession::close);
  }

  /** A search runs no strategy, and may rightly think for long between two calls of the target. */
  private boolean isTimed(Batch piece) {
    return plan.experiments().get(piece.experiment()).checks().get(0).measure() != Measure.SEARCH;
  }

  private List<Tally> play(Batch piece, WatchedSession worker) {
    return LongStream.range(piece.from(), piece.to())
        .mapToObj(
            index -> {
              worker.beat();
              return plan.play(piece, index, worker.opened());
            })
        .reduce(Batch::sum)
        .orElseThrow();
  }

  private <T> List<T> run(List<Task<T>> tasks) {
    Map<Integer, T> results = new ConcurrentHashMap<>();
    Map<WatchedSession, Task<T>> running = new ConcurrentHashMap<>();
    AtomicInteger next = new AtomicInteger();
    AtomicReference<RuntimeException> failure = new AtomicReference<>();
    List<WatchedSession> needed = workers.subList(0, Math.min(workers.size(), tasks.size()));
    CountDownLatch done = new CountDownLatch(needed.size());
    for (WatchedSession worker : needed) {
      pool.execute(
          () -> {
            for (int i = next.getAndIncrement();
                i < tasks.size() && failure.get() == null;
                i = next.getAndIncrement()) {
              running.put(worker, tasks.get(i));
              try {
                results.put(i, tasks.get(i).body().apply(worker));
              } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, blame(tasks.get(i), e));
              }
            }
            running.remove(worker);
            done.countDown();
          });
    }
    watch(done, running, failure);
    return IntStream.range(0, tasks.size()).mapToObj(i -> requireNonNull(results.get(i))).toList();
  }

  /** Counts ticks and not the time of day, so that a machine that slept is not taken for stuck. */
  private <T> void watch(
      CountDownLatch done,
      Map<WatchedSession, Task<T>> running,
      AtomicReference<RuntimeException> failure) {
    record Sign(long pulse, long tick) {}
    Map<WatchedSession, Sign> signs = new HashMap<>();
    long limit = patience.plus(GRACE).dividedBy(TICK);
    for (long tick = 0; failure.get() == null && !await(done); tick++) {
      for (Map.Entry<WatchedSession, Task<T>> entry : running.entrySet()) {
        WatchedSession worker = entry.getKey();
        Sign sign = signs.get(worker);
        if (sign == null
            || sign.pulse() != worker.pulse()
            || !(entry.getValue().timed() || worker.isInTarget())) {
          signs.put(worker, new Sign(worker.pulse(), tick));
        } else if (tick - sign.tick() > limit) {
          String stuck =
              " did not return within " + patience.toMillis() / 1000.0 + " s (--target-timeout).";
          throw worker.isInTarget()
              ? entry
                  .getValue()
                  .brokenBy(
                      new TargetException(
                          "The target '" + plan.request().target().name() + "'" + stuck))
              : new BadInputException("The strategy of " + entry.getValue().name() + stuck);
        }
      }
    }
    RuntimeException first = failure.get();
    if (first != null) {
      throw first;
    }
  }

  private static boolean await(CountDownLatch done) {
    try {
      return done.await(TICK.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BadInputException("The audit was interrupted.", e);
    }
  }

  private static RuntimeException blame(Task<?> task, Throwable crash) {
    if (crash instanceof TargetException broken) {
      return task.brokenBy(broken);
    } else if (crash instanceof OutOfMemoryError full) {
      return Crashes.outOfMemory(full);
    }
    return crash instanceof BadInputException bad
        ? bad
        : new BadInputException(
            "The strategy or the game of " + task.name() + " threw " + Crashes.describe(crash),
            crash);
  }

  private static String name(Batch batch) {
    return String.join(" or ", batch.checks());
  }
}
