package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditCommandTest {
  @TempDir Path out;

  private Run audit(String arguments) {
    return Run.of(
        Stream.concat(
                Stream.of("audit", "--out", out.toString()), Arrays.stream(arguments.split(" ")))
            .toArray(String[]::new));
  }

  private JsonNode report() throws IOException {
    return ((ObjectNode) new ObjectMapper().readTree(out.resolve("report.json").toFile()))
        .without("run");
  }

  @Test
  void aPassExitsZeroAndPrintsItsSeedAndInterval() throws IOException {
    Run run = audit("--only mint/truncation");
    assertThat(run.exitCode()).isZero();
    assertThat(run.out())
        .contains("seed " + report().get("seed"), "not a proof")
        .containsPattern("mint/truncation +pass +688 ");
    assertThat(run.err()).contains("[1/1] mint/truncation: pass").doesNotContain("\033");
    assertThat(report().at("/checks/0/advantage/upper").asDouble()).isBetween(0.009, 0.01);
  }

  @Test
  void thePaperFailsOnForwardingAndReplayInPlainWords() {
    Run run = audit("--target paper --only mint/forwarding --only replay/after-expiry");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out().replaceAll("\\s+", " "))
        .contains("from Alice that Alice wrote to Mallory", "for the second time");
  }

  @Test
  void twentyTrialsAreInconclusiveAndTheSameOnOneAndTwoThreads() throws IOException {
    assertThat(audit("--max-trials 20 --search-effort 0.1 --seed 7 --threads 1").exitCode())
        .isEqualTo(3);
    JsonNode single = report();
    assertThat(audit("--max-trials 20 --search-effort 0.1 --seed 7 --threads 2").exitCode())
        .isEqualTo(3);
    assertThat(report()).isEqualTo(single);
    assertThat(single.get("verdict").asText()).isEqualTo("inconclusive");
  }

  @Test
  void failFastLeavesTheRestUndecided() {
    assertThat(
            audit("--target paper --only mint/forwarding --only mint/extension --fail-fast").out())
        .containsPattern("mint/extension +inconclusive +8 ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --target hardend          | Did you mean 'hardened'?
          --only mconf/triangulate  | Did you mean 'mconf/triangulation'?
          --only mnit/*             | Did you mean 'mint/*'?
          --treads 2                | Did you mean '--threads'?
          --profile fast            | 'fast'
          --epsilon 2               | epsilon must be
          --threads 0               | threads must be
          --max-trials 0            | max-trials must be
          --seed x                  | '--seed'
          """)
  void badUsageExitsTwoWithAHintAndNoStackTrace(String arguments, String hint) {
    Run run = audit(arguments);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(hint).doesNotContain("\tat ");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void whatTheUserTypedCannotSteerTheTerminal() {
    assertThat(audit("--target \033[2J").err()).doesNotContain("\033").contains("u001b[2J");
  }

  @Test
  void comparesItsOwnReports() {
    audit("--target paper --only mint/forwarding");
    Run run = Run.of("compare", out.toString(), out.resolve("report.json").toString());
    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).contains("| authenticity | **broken** | **broken** |");
  }

  @Test
  void helpReachesEveryCommand() {
    assertThat(Run.of("help")).isEqualTo(Run.of("--help"));
    assertThat(Run.of("help", "trace", "check")).isEqualTo(Run.of("trace", "check", "--help"));
    assertThat(Run.of("help", "audti"))
        .matches(run -> run.exitCode() == 2 && run.err().contains("Did you mean 'audit'?"));
  }

  @Test
  void listsTargetsAndChecks() {
    assertThat(Run.of("list", "targets").out())
        .containsPattern("(?m)^hardened ")
        .containsPattern("(?m)^paper ");
    assertThat(Run.of("list", "checks").out()).containsPattern("(?m)^mconf/request-probing ");
    assertThat(Run.of("list", "check").err()).contains("Did you mean 'checks'?");
    assertThat(Run.of().exitCode()).isEqualTo(2);
  }
}
