package org.meshaudit.spark.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.run.Batch;
import org.meshaudit.games.internal.run.Breakdown;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Threads;
import org.meshaudit.games.internal.stats.Tally;
import org.meshaudit.games.target.TargetException;

/** One executor's copy of a plan. It lasts between tasks, with its training and its sessions. */
final class ExecutorPlan {
  private static final Map<String, ExecutorPlan> SITES = new ConcurrentHashMap<>();

  private final Plan plan;
  private final Duration patience;

  /**
   * Spark runs a task on each core, so each task borrows one thread, for its watchdog and session.
   */
  private final Queue<Threads> idle = new ConcurrentLinkedQueue<>();

  private ExecutorPlan(PlanRecipe recipe, Path scratch) {
    OwnJar.showToCompiler();
    plan = recipe.plan(scratch);
    patience = recipe.patience();
  }

  static Reply play(PlanRecipe recipe, Path scratch, List<Batch> pieces) {
    try {
      return new Reply(
          SITES.computeIfAbsent(recipe.id(), id -> new ExecutorPlan(recipe, scratch)).play(pieces),
          null,
          null);
    } catch (BadInputException | TargetException | Breakdown e) {
      if (isShuttingDown()) {
        throw e;
      }
      return new Reply(
          List.of(),
          String.valueOf(e.getMessage()),
          e instanceof Breakdown broken ? broken.experiment() : null);
    }
  }

  /** Ends the sessions of a local master, whose executor is the driver's own process. */
  static void closeAll() {
    SITES.values().forEach(site -> site.idle.forEach(Threads::close));
    SITES.clear();
  }

  private List<List<Tally>> play(List<Batch> pieces) {
    Threads thread =
        Objects.requireNonNullElseGet(idle.poll(), () -> new Threads(plan, 1, patience));
    try {

      List<List<Tally>> tallies = thread.play(pieces);
      idle.add(thread);
      return tallies;
    } catch (RuntimeException e) {
      thread.close();
      throw e;
    }
  }

  /**
   * An executor that is stopped kills its target's processes. That is a lost task, not a broken
   * target.
   */
  private static boolean isShuttingDown() {
    try {
      Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
      return false;
    } catch (IllegalStateException e) {
      return true;
    }
  }
}
