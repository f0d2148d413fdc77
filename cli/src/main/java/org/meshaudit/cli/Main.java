package org.meshaudit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.Set;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.cli.internal.root.Meshaudit;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.Suggestions;
import org.meshaudit.games.internal.run.Crashes;
import org.meshaudit.games.target.TargetException;
import org.meshaudit.reports.internal.Plain;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of {@code meshaudit}. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(
        run(
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            args));
  }

  /** Runs one command and returns its exit code. A crash is never taken for a verdict. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      return new CommandLine(new Meshaudit())
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler((e, given) -> misused(e, err))
          .setExecutionExceptionHandler((e, command, parsed) -> failed(e, err))
          .execute(args);
    } catch (RuntimeException | Error e) {
      return failed(e, err);
    } finally {
      out.flush();
      err.flush();
    }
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
