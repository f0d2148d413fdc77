package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshaudit.cli.internal.root.Meshaudit;
import picocli.CommandLine;

/** Scripts and expectations files spell these names out. */
class ReleasedNamesTest {
  @ParameterizedTest
  @ValueSource(strings = {"checks", "targets"})
  void everyReleasedNameIsStillListed(String kind) {
    assertThat(Run.of("list", kind).out().lines().map(line -> line.split(" ", 2)[0]))
        .containsAll(Released.lines("names/" + kind + ".txt"));
  }

  @Test
  void everyReleasedFlagStillExistsAndTakesAValueIfItDid() {
    assertThat(flags(new CommandLine(new Meshaudit())))
        .containsAll(Released.lines("names/flags.txt"));
  }

  private static Stream<String> flags(CommandLine command) {
    String prefix = command.getCommandSpec().qualifiedName() + " ";
    return Stream.concat(
        command.getCommandSpec().optionsMap().entrySet().stream()
            .map(flag -> prefix + flag.getKey() + (flag.getValue().arity().max() > 0 ? "=" : "")),
        command.getSubcommands().values().stream().flatMap(ReleasedNamesTest::flags));
  }
}
