package org.meshaudit.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.Profile;
import org.meshaudit.games.SecurityProperty;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.strategy.Strategy;
import org.meshaudit.games.target.Operation;
import org.meshaudit.games.target.Target;
import org.meshaudit.search.internal.conversation.Edit;
import org.meshaudit.search.internal.conversation.Pick;
import org.meshaudit.search.internal.conversation.Syntax;
import org.meshaudit.search.internal.conversation.Text;

/** Makes docs/reference.md from the code. */
class ReferenceTest {
  private static final String REWRITE =
      "mvn test -Dquick -pl cli -am -Dtest=ReferenceTest -Dsurefire.failIfNoSpecifiedTests=false -Dreference.rewrite";

  private static final String PAGE =
      """
      # Reference

      What meshaudit has built in. The [glossary](glossary.md) explains the terms. This page is made from the code, by:

      ```sh
      %s
      ```

      ## Properties

      A property is a promise that a messenger may make. `--only` and `--claims` take these ids. The id of an
      [attack](write-an-attack.md) starts with the name of its [game](games.md). Properties with no game here are in [phases.md](phases.md).

      %s
      ## Checks

      A check tries to break one property. These are the checks of `hardened` in the release profile. For another target, run
      `meshaudit list checks` with its `--target` or `--target-cmd`.

      %s
      ## Moves

      A move is one line of a [conversation file](search.md#the-file), such as `hand Bob Alice last flip 8`. Every game has these:

      %s
      These belong to one game. Their parties are honest, and all different.

      %s
      A SIDE is `TO`, `TO:TEXT`, `TO:TEXT:BYTES` or `nothing`. TEXT is one of %s.

      PICK chooses among the frames that were recorded from a party:

      %s
      EDIT says how each is changed:

      %s
      ## Requests

      [The bridge](bridge.md#requests) gives the fields of every request. A target may lack the optional ones below. The search and conversation files use them too, through the moves `restart` and `forward`.

      %s\
      """;

  private final Catalogue catalogue = Catalogue.load();
  private final Target hardened = catalogue.target("hardened");

  @Test
  void thePageSaysWhatTheCodeDoes() throws IOException {
    Path file = Path.of(System.getProperty("meshaudit.root"), "docs/reference.md");
    String page =
        PAGE.formatted(
            REWRITE,
            table("Property | Holds if | Game", catalogue.properties().stream().map(this::row)),
            checks(),
            table(
                "Move | Meaning",
                Syntax.common().stream().map(move -> List.of(code(move.usage()), move.meaning()))),
            table("Move | Game | Meaning", catalogue.games().stream().flatMap(this::ownMoves)),
            Stream.of(Text.values()).map(ReferenceTest::word).collect(joining(", ")),
            table("PICK | Takes", words(Pick.values())),
            table("EDIT | The frame", words(Edit.values())),
            table(
                "Request | Attacks that need it to run | Attacks that need it to pass",
                Stream.of(Operation.values()).map(this::row)));
    if (Boolean.getBoolean("reference.rewrite")) {
      Files.writeString(file, page);
    }
    assertThat(file).as("The page is stale. Run: " + REWRITE).hasContent(page);
  }

  private List<String> row(SecurityProperty property) {
    return List.of(
        code(property),
        property.description(),
        catalogue.games().stream()
            .filter(game -> game.property().equals(property))
            .map(game -> code(game.name()))
            .collect(joining(", ")));
  }

  private List<String> row(Operation request) {
    Target full = serving(EnumSet.allOf(Operation.class));
    Target lacking = serving(EnumSet.complementOf(EnumSet.of(request)));
    return List.of(
        code(request),
        attacks(each -> each.appliesTo(full) && !each.appliesTo(lacking)),
        attacks(each -> each.passNeeds().contains(request)));
  }

  private String attacks(Predicate<Strategy> chosen) {
    return catalogue.strategies().stream()
        .filter(chosen)
        .map(each -> code(each.id()))
        .collect(joining(", "));
  }

  /** Returns {@code hardened} as a black box with these optional requests. */
  private Target serving(Set<Operation> requests) {
    return (Target)
        Proxy.newProxyInstance(
            Target.class.getClassLoader(),
            new Class<?>[] {Target.class},
            (proxy, method, arguments) ->
                method.getName().equals("operations")
                    ? requests
                    : method.invoke(hardened, arguments));
  }

  private String checks() {
    List<Check> checks = new Plan(catalogue, hardened, Options.of(Profile.RELEASE, 0)).checks();
    return table(
        "Check | Property | What the adversary does",
        checks.stream()
            .map(each -> List.of(code(each.id()), code(each.property()), each.description())));
  }

  private Stream<List<String>> ownMoves(SecurityGame game) {
    return game.moves().stream()
        .map(move -> List.of(code(move.usage()), code(game.name()), move.meaning()));
  }

  /** Pairs each constant with the words in which findings tell it, which its package keeps. */
  private static Stream<List<String>> words(Enum<?>[] constants) {
    return Stream.of(constants)
        .map(
            constant -> {
              try {
                Field words = constant.getDeclaringClass().getDeclaredField("words");
                words.setAccessible(true);
                return List.of(word(constant), (String) words.get(constant));
              } catch (ReflectiveOperationException e) {
                throw new LinkageError(constant + " has no words", e);
              }
            });
  }

  private static String word(Enum<?> constant) {
    return code(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  private static String code(Object text) {
    return "`" + text + "`";
  }

  private static String table(String heading, Stream<List<String>> rows) {
    return Stream.concat(
            Stream.of(heading, heading.replaceAll("[^| ][^|]*[^| ]", "---")),
            rows.map(
                row -> row.stream().map(cell -> cell.replace("|", "\\|")).collect(joining(" | "))))
        .map(line -> "| " + line + " |\n")
        .collect(joining());
  }
}
