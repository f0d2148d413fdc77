package org.meshaudit.cli.internal.audit;

import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.meshaudit.cli.internal.Cluster;
import org.meshaudit.cli.internal.options.TargetOptions;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Progress;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.games.internal.run.Runner;
import picocli.CommandLine.Option;

/** The options that say where trials are played. They never change a result. */
final class WorkerOptions {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many trials to play at once (default: one for each core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Play the trials on Apache Spark, such as spark://HOST:7077 or 'local[4]'.")
  private @Nullable String master;

  Report run(Plan plan, TargetOptions target, Progress progress, List<CheckResult> finished) {
    Runner runner = new Runner(threads, target.patience(), progress, finished);
    if (master == null) {
      return runner.run(plan);
    }
    Cluster.Source source =
        new Cluster.Source(target.command(), target.plugins(), target.patience());
    return cluster().run(master, runner, plan, source);
  }

  private static Cluster cluster() {
    return ServiceLoader.load(Cluster.class, Cluster.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "This jar was built without Spark. For --spark, run ./meshaudit in a checkout, or give meshaudit-spark.jar to spark-submit. See docs/cluster.md."));
  }
}
