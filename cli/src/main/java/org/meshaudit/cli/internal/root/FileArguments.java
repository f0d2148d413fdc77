package org.meshaudit.cli.internal.root;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Optional;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Refuses arguments that would name another file or text than the user meant. */
public final class FileArguments {
  /** What Java puts for bytes that the locale cannot read. */
  private static final char UNREADABLE = '\uFFFD';

  private static final Path TRUE_WORKING_FOLDER = Path.of("/proc/self/cwd");

  private FileArguments() {}

  public static void check(ParseResult parsed) {
    for (String word : parsed.originalArgs()) {
      if (word.indexOf(UNREADABLE) >= 0) {
        throw misused(parsed, unreadable("the argument '" + word + "'"));
      }
    }
    for (ArgSpec argument : parsed.commandSpec().args()) {
      Object value = argument.getValue();
      for (Object each : value instanceof Collection<?> all ? all : Collections.singleton(value)) {
        if (each instanceof Path path && path.toString().isEmpty()) {
          String name =
              argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
          throw misused(parsed, name + " is empty. For the current folder, give '.'.");
        }
        if (each instanceof Path path && !path.isAbsolute() && misreadFolder().isPresent()) {
          throw misused(parsed, unreadable("the name of the current folder"));
        }
      }
    }
    if (parsed.hasSubcommand()) {
      check(parsed.subcommand());
    }
  }

  /** Returns the working folder, if Java has misread its name and takes another for it. */
  static Optional<Path> misreadFolder() {
    String name = System.getProperty("user.dir");
    if ((name.indexOf('?') < 0 && name.indexOf(UNREADABLE) < 0)
        || !Files.exists(TRUE_WORKING_FOLDER)) {
      return Optional.empty();
    }
    try {
      return Files.isSameFile(TRUE_WORKING_FOLDER, Path.of("").toAbsolutePath())
          ? Optional.empty()
          : Optional.of(TRUE_WORKING_FOLDER);
    } catch (IOException e) {
      return Optional.of(TRUE_WORKING_FOLDER);
    }
  }

  private static String unreadable(String what) {
    return "Java cannot read "
        + what
        + " in this locale's encoding, "
        + System.getProperty("native.encoding")
        + ". Choose a locale that fits it, as with LC_ALL=C.UTF-8.";
  }

  private static ParameterException misused(ParseResult parsed, String message) {
    return new ParameterException(parsed.commandSpec().commandLine(), message);
  }
}
