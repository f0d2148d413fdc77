package org.meshaudit.cli.internal.root;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.Suggestions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code meshaudit help}. The one that picocli has cannot reach a command within a command. */
@Command(
    name = "help",
    description = "Show how to use meshaudit, or one of its commands.",
    footer = {"", "Example:", "  meshaudit help trace check"})
final class HelpCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "COMMAND", description = "A command, such as 'audit' or 'model run'.")
  private List<String> names = new ArrayList<>();

  @Override
  public Integer call() {
    CommandLine command = spec.root().commandLine();
    for (String name : names) {
      CommandLine inner = command.getSubcommands().get(name);
      if (inner == null) {
        throw new BadInputException(
            "There is no command '"
                + command.getCommandSpec().qualifiedName()
                + " "
                + name
                + "'."
                + Suggestions.didYouMean(name, command.getSubcommands().keySet()));
      }
      command = inner;
    }
    command.usage(spec.commandLine().getOut());
    return ExitCode.PASS;
  }
}
