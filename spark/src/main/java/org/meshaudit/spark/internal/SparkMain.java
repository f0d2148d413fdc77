package org.meshaudit.spark.internal;

import org.meshaudit.cli.Main;

/**
 * The entry point of {@code meshaudit-spark.jar}, for the launcher and for {@code spark-submit}.
 */
public final class SparkMain {
  private SparkMain() {}

  public static void main(String[] args) {
    OwnJar.showToCompiler();
    Main.main(args);
  }
}
