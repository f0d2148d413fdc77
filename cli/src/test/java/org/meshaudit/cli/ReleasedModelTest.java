package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.cli.internal.ExitCode;

class ReleasedModelTest {
  private static final String RUN = "run --devices 4 --minutes 2.1";
  private static final String CAPACITY = "capacity --relay simple --limit 0.1 --minutes 2.5";

  @ParameterizedTest
  @CsvSource({RUN + ", run.json", CAPACITY + ", capacity.json"})
  void theJsonKeepsEveryField(String arguments, String fixture) {
    assertThat(JsonShape.of(model(arguments + " --json")))
        .containsAll(JsonShape.of(Released.text("model/" + fixture)));
  }

  @ParameterizedTest
  @CsvSource({RUN + ", run.csv", CAPACITY + ", capacity.csv"})
  void theCsvKeepsEveryColumnInItsPlace(String arguments, String fixture) {
    assertThat(columns(model(arguments + " --csv")))
        .startsWith(columns(Released.text("model/" + fixture)));
  }

  private static String[] columns(String csv) {
    return csv.lines().findFirst().orElseThrow().split(",", -1);
  }

  private static String model(String arguments) {
    Run run = Run.of(("model " + arguments).split(" ", -1));
    assertThat(run.exitCode()).as(run.err()).isEqualTo(ExitCode.PASS);
    return run.out();
  }
}
