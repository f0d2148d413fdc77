package org.meshaudit.spark.internal;

import org.meshaudit.cli.internal.Cluster;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.games.internal.run.Runner;

/**
 * Connects {@code --spark} to the driver. It names no class of Spark's, so it loads without them.
 */
public final class SparkCluster implements Cluster {
  @Override
  public Report run(String master, Runner runner, Plan plan, Source source) {
    try {
      Class.forName("org.apache.spark.SparkContext", false, getClass().getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new BadInputException(
          "Spark is not on the class path. Give this jar to spark-submit, or run ./meshaudit in a checkout.",
          e);
    }
    try (Driver driver = Driver.connect(master, PlanRecipe.of(plan, source))) {
      return runner.run(plan, local -> driver);
    }
  }
}
