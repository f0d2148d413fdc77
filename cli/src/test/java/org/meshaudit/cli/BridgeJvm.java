package org.meshaudit.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The command line in a process of its own, from the classes under test. */
final class BridgeJvm {
  private BridgeJvm() {}

  static List<String> words(String... args) {
    return words(Main.class, args);
  }

  /** Takes one more option for Java. */
  static List<String> wordsWith(String option, String... args) {
    List<String> words = new ArrayList<>(words(args));
    words.add(1, option);
    return words;
  }

  private static List<String> words(Class<?> main, String... args) {
    return Stream.concat(
            Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()),
            Stream.of(args))
        .toList();
  }

  /** Returns a shell command that serves a target. */
  static String serve(String target) {
    return command(Main.class, "serve", "--target", target);
  }

  /** Returns a shell command that runs a class of the tests' class path. */
  static String command(Class<?> main, String... args) {
    return words(main, args).stream().map(BridgeJvm::quoted).collect(Collectors.joining(" "));
  }

  static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
