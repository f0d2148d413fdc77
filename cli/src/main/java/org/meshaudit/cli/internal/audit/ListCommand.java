package org.meshaudit.cli.internal.audit;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.cli.internal.options.TargetOptions;
import org.meshaudit.games.Profile;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.Suggestions;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.reports.internal.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code meshaudit list}. */
@Command(
    name = "list",
    description = "List the targets, the checks or the properties, one a line.",
    footer = {"", "Example:", "  meshaudit list checks"})
public final class ListCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "targets|checks|properties", description = "What to list.")
  private String what;

  @Mixin private TargetOptions target;

  @Override
  public Integer call() {
    Catalogue catalogue = target.catalogue();
    Table table = new Table("ll");
    switch (what.toLowerCase(Locale.ROOT)) {
      case "targets" ->
          catalogue.targets().forEach(each -> table.row(each.name(), each.description()));
      case "checks" ->
          new Plan(catalogue, target.target(catalogue), Options.of(Profile.RELEASE, 0))
              .checks()
              .forEach(each -> table.row(each.id(), each.description()));
      case "properties" ->
          catalogue.properties().forEach(each -> table.row(each, each.description()));
      default ->
          throw new BadInputException(
              "Cannot list '"
                  + what
                  + "'."
                  + Suggestions.didYouMean(what, List.of("targets", "checks", "properties")));
    }
    spec.commandLine().getOut().print(table);
    return ExitCode.PASS;
  }
}
