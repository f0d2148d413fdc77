package org.meshaudit.cli.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.Profile;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.games.internal.run.Runner;

class ProgressDisplayTest {
  private final Report justFound = firstWithAFailure();

  private static Report firstWithAFailure() {
    Catalogue catalogue = Catalogue.load();
    Options options = Options.of(Profile.QUICK, 7).withOnly(List.of("mint/forwarding"));
    List<Report> told = new ArrayList<>();
    new Runner(1, Runner.DEFAULT_PATIENCE, (sofar, trials, left) -> told.add(sofar))
        .run(new Plan(catalogue, catalogue.target("paper"), options));
    return told.stream().filter(each -> each.verdict() == Verdict.FAIL).findFirst().orElseThrow();
  }

  private String shown(Terminal terminal, long trials, long secondsLeft) {
    StringWriter err = new StringWriter();
    try (ProgressDisplay display = new ProgressDisplay(new PrintWriter(err), terminal)) {
      for (int twice = 0; twice < 2; twice++) {
        display.update(justFound, trials, () -> Optional.of(Duration.ofSeconds(secondsLeft)));
      }
    }
    return err.toString();
  }

  @Test
  void aTerminalKeepsEachFailureInRedAboveABarThatIsErasedAtTheEnd() {
    assertThat(shown(new Terminal(80, true), 1200, 170))
        .containsOnlyOnce("\033[1;31mFound a failure: mint/forwarding\033[0m (authenticity)\n")
        .endsWith("] 0/1 checks, 1,200 trials, about 3 min left\r\033[K");
  }

  @Test
  void aLogNamesAFailureBeforeItsCheckHasEnded() {
    assertThat(shown(Terminal.NONE, 8, 1))
        .isEqualTo("Found a failure: mint/forwarding (authenticity)\n");
  }

  @Property(tries = 100, seed = "16")
  void theBarNeverWraps(
      @ForAll @IntRange(min = 1, max = 120) int columns,
      @ForAll @LongRange(max = Long.MAX_VALUE) long trials,
      @ForAll @LongRange(max = 1_000_000_000) long seconds) {
    String[] drawn = shown(new Terminal(columns, false), trials, seconds).split("\r\033\\[K", -1);
    assertThat(drawn[drawn.length - 2]).hasSizeLessThan(columns);
    assertThat(drawn).noneMatch(each -> each.contains("\033"));
  }
}
