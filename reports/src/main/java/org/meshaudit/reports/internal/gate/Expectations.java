package org.meshaudit.reports.internal.gate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.internal.BadInputException;
import org.meshaudit.games.internal.Suggestions;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;

/**
 * What a file given to {@code --expect} says.
 *
 * @param file its name without its folder, since reports quote it
 * @param accepted the reason for each accepted failure
 */
public record Expectations(String file, List<Line<String>> accepted, List<Line<Double>> epsilons) {
  /** What one line says of one check, or of a whole property. */
  public record Line<T>(int number, String check, T value) {}

  Optional<Line<String>> accepting(Object checkOrProperty) {
    return accepted.stream()
        .filter(line -> line.check().equals(checkOrProperty.toString()))
        .findFirst();
  }

  /** Throws {@code BadInputException}, which names the line, if the file is at fault. */
  public static Expectations read(Path file) {
    return new ExpectationsFile(file).read();
  }

  /**
   * Returns the options with this file's epsilons. With accepted failures the audit must run to its
   * end, because the first failure may be one of them.
   */
  public Options applyTo(Options options) {
    return options
        .withEpsilons(epsilons.stream().collect(Collectors.toMap(Line::check, Line::value)))
        .withFailFast(options.failFast() && accepted.isEmpty());
  }

  /** Returns what to edit for each line whose check the plan will not play. */
  public List<Gate.Problem> unplanned(Plan plan) {
    List<String> selected = plan.checks().stream().map(Check::id).toList();
    List<String> known = plan.allChecks().stream().map(Check::id).toList();
    List<String> properties =
        plan.request().catalogue().properties().stream().map(Object::toString).toList();
    for (Line<String> line : accepted) {
      if (namesProperty(line.check()) && !properties.contains(line.check())) {
        throw new BadInputException(
            file
                + ", line "
                + line.number()
                + ": '"
                + line.check()
                + "' is no property, and no check's id of the form game/strategy."
                + Suggestions.didYouMean(line.check(), properties)
                + " A plugin's property needs its --plugin.");
      }
    }
    List<Gate.Problem> problems = new ArrayList<>();
    for (Line<?> line : lines()) {
      if (!known.contains(line.check())) {
        problems.add(
            stale(
                line,
                Gate.Kind.NOT_RUN,
                "is no check of this audit."
                    + Suggestions.didYouMean(line.check(), known)
                    + " Correct or delete"));
      } else if (!selected.contains(line.check())) {
        problems.add(
            stale(
                line,
                Gate.Kind.NOT_RUN,
                "does not run, because --only leaves it out. Select it, or delete"));
      }
    }
    return problems;
  }

  /** Returns the lines on single checks. */
  List<Line<?>> lines() {
    return Stream.<Line<?>>concat(accepted.stream(), epsilons.stream())
        .filter(line -> !namesProperty(line.check()))
        .toList();
  }

  /** A check's id has a slash. Which properties there are is known only with the plugins. */
  static boolean namesProperty(String key) {
    return key.matches("[a-z][a-z0-9-]*");
  }

  Gate.Problem stale(Line<?> line, Gate.Kind kind, String advice) {
    return new Gate.Problem(
        line.check(),
        kind,
        line.check() + " " + advice + " line " + line.number() + " of " + file + ".");
  }
}
