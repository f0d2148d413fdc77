package org.meshaudit.spark.internal;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.serializer.JavaSerializer;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.run.Batch;
import org.meshaudit.games.internal.run.Workers;
import org.meshaudit.games.internal.stats.Tally;

/** Plays each wave as one Spark job. Spark plays a lost task again, and counts it once. */
final class Driver implements Workers, AutoCloseable {
  private record Task(Broadcast<PlanRecipe> recipe) implements Function<List<Batch>, Reply> {
    @Override
    public Reply call(List<Batch> pieces) {
      return ExecutorPlan.play(recipe.value(), Path.of(SparkFiles.getRootDirectory()), pieces);
    }
  }

  private final JavaSparkContext spark;
  private final Broadcast<PlanRecipe> recipe;
  private int readyCores;

  private Driver(JavaSparkContext spark, PlanRecipe recipe) {
    this.spark = spark;
    this.recipe = spark.broadcast(recipe);
  }

  static Driver connect(String master, PlanRecipe recipe) {
    try {
      return new Driver(new JavaSparkContext(settings(master)), recipe);
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      throw failure("Cannot start Spark on '" + master + "'", e);
    }
  }

  @Override
  public List<List<Tally>> play(List<Batch> batches) {
    int cores = onSpark(spark::defaultParallelism);
    if (cores != readyCores) {
      // Early waves reach few executors. Unless all start now, each would hold up a wave of its
      // own.
      run(Collections.nCopies(cores, List.of()));
      readyCores = cores;
    }
    DealtBatches wave = DealtBatches.deal(batches, cores);
    return wave.gather(run(wave.hands()));
  }

  @Override
  public void close() {
    spark.stop();
    ExecutorPlan.closeAll();
  }

  private List<List<List<Tally>>> run(List<List<Batch>> hands) {
    return onSpark(() -> spark.parallelize(hands, hands.size()).map(new Task(recipe)).collect())
        .stream()
        .map(Reply::orThrow)
        .toList();
  }

  private <T> T onSpark(Supplier<T> call) {
    try {
      return call.get();
    } catch (Exception e) {
      throw failure("Spark on '" + spark.master() + "' could not play the trials", e);
    }
  }

  /**
   * Starts from the {@code spark.*} system properties, which is also where spark-submit puts its
   * own.
   */
  private static SparkConf settings(String master) {
    SparkConf conf =
        new SparkConf()
            .setMaster(master)
            // Kryo, which a cluster may have as its default, cannot fill in records.
            .set("spark.serializer", JavaSerializer.class.getName())
            .setIfMissing("spark.app.name", "meshaudit")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false");
    if (master.equals("local") || master.startsWith("local[")) {
      return conf.setIfMissing("spark.driver.host", "127.0.0.1");
    }
    if (conf.contains("spark.submit.deployMode")) {
      return conf;
    }
    String others = conf.get("spark.jars", "");
    return conf.set("spark.jars", OwnJar.path().toUri() + (others.isEmpty() ? "" : "," + others));
  }

  /** Keeps the first line, since Spark puts stack traces into its messages. */
  private static BadInputException failure(String what, Exception e) {
    String reason =
        Objects.requireNonNullElse(e.getMessage(), "").lines().findFirst().orElse(e.toString());
    return new BadInputException(what + ": " + reason, e);
  }
}
