package org.meshaudit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.cli.internal.root.FileArguments;
import org.meshaudit.cli.internal.root.Meshaudit;
import org.meshaudit.cli.internal.root.StaleReports;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.Suggestions;
import org.meshaudit.games.internal.run.Crashes;
import org.meshaudit.games.target.TargetException;
import org.meshaudit.reports.internal.Plain;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of {@code meshaudit}. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // Whatever escapes must not end the JVM with its own 1, which means a failed audit.
    int code = ExitCode.BAD_INPUT;
    try {
      code =
          run(
              new PrintWriter(System.out, true, UTF_8),
              new PrintWriter(System.err, true, UTF_8),
              args);
    } finally {
      System.exit(code);
    }
  }

  /** Runs one command and returns its exit code. A crash is never taken for a verdict. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    int code = execute(out, err, args);
    if (out.checkError() && code != ExitCode.BAD_INPUT) {
      err.println("meshaudit: Standard output is closed or full, so the output is not whole.");
      code = code == ExitCode.PASS ? ExitCode.BAD_INPUT : code;
    }
    err.flush();
    return code;
  }

  private static int execute(PrintWriter out, PrintWriter err, String... args) {
    try {
      return new CommandLine(new Meshaudit())
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setExecutionStrategy(Main::checkAndRun)
          .setParameterExceptionHandler(
              (e, given) -> {
                StaleReports.remove(List.of(args));
                return misused(e, err);
              })
          .setExecutionExceptionHandler((e, command, parsed) -> failed(e, err))
          .execute(args);
    } catch (RuntimeException | Error e) {
      return failed(e, err);
    }
  }

  private static int checkAndRun(ParseResult parsed) {
    Integer helped = CommandLine.executeHelpRequest(parsed);
    if (helped != null) {
      return helped;
    }
    FileArguments.check(parsed);
    return new CommandLine.RunLast().execute(parsed);
  }

  private static int misused(ParameterException e, PrintWriter err) {
    CommandLine.Model.CommandSpec command = e.getCommandLine().getCommandSpec();
    String hint = "";
    if (e instanceof UnmatchedArgumentException unknown && !unknown.getUnmatched().isEmpty()) {
      Set<String> known =
          unknown.isUnknownOption()
              ? command.optionsMap().keySet()
              : command.subcommands().keySet();
      hint =
          "."
              + Suggestions.didYouMean(
                  unknown.getUnmatched().get(0).replaceFirst("=.*", ""), known);
    }
    err.println("meshaudit: " + Plain.line(e.getMessage() + hint));
    err.println("See '" + command.qualifiedName() + " --help'.");
    return ExitCode.BAD_INPUT;
  }

  private static int failed(Throwable e, PrintWriter err) {
    // It may have been thrown on another thread, and wrapped.
    if (Objects.requireNonNullElse(e.getCause(), e) instanceof OutOfMemoryError full
        && !(e instanceof BadInputException)) {
      return failed(Crashes.outOfMemory(full), err);
    }
    boolean expected = e instanceof BadInputException || e instanceof TargetException;
    err.println(
        "meshaudit: "
            + Plain.lines(
                expected
                    ? String.valueOf(e.getMessage())
                    : "Internal error: " + Crashes.describe(e)));
    return ExitCode.BAD_INPUT;
  }
}
