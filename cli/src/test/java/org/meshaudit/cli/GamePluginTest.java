package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshaudit.cli.internal.ExitCode;

class GamePluginTest {
  private static final Path ROOT = Path.of(System.getProperty("meshaudit.root"));
  private static final String ORDER = "--plugin=" + ROOT.resolve("examples/game/Order.java");
  private static final String PROBES =
      "--plugin=" + ROOT.resolve("cli/src/test/resources/plugins/Probes.java");

  @TempDir Path folder;

  private Run audit(String... more) {
    return Run.of(
        Stream.concat(
                Stream.of(
                    "audit", "--seed=1", "--threads=1", "--search-effort=0.1", "--out=" + folder),
                Stream.of(more))
            .toArray(String[]::new));
  }

  private JsonNode onlyCheck() throws IOException {
    JsonNode checks =
        new ObjectMapper().readTree(folder.resolve("report.json").toFile()).get("checks");
    assertThat(checks).hasSize(1);
    return checks.get(0);
  }

  @Test
  void theExampleFailsABrokenTargetInItsOwnWordsAndItsConversationPlaysAgain(@TempDir Path kept)
      throws IOException {
    Run audit = audit(ORDER, PROBES, "--target=swapping", "--only=order", "--claims=order");

    assertThat(audit.exitCode()).as(audit.err()).isEqualTo(ExitCode.FAIL);
    for (String report : List.of("report.json", "report.html", "report.sarif", "summary.md")) {
      assertThat(folder.resolve(report)).content().contains("Messages are shown out of order");
    }
    assertThat(folder.resolve("junit.xml")).content().contains("a later one had overtaken");

    Run replay = Run.of("replay", ORDER, PROBES, "--threads=1", folder.toString(), "search/order");
    assertThat(replay.exitCode()).as(replay.err()).isEqualTo(ExitCode.FAIL);
    assertThat(replay.out()).contains("overtaken");

    Path saved = kept.resolve("bug.conversation");
    try (Stream<Path> files = Files.list(folder)) {
      Files.copy(
          files.filter(file -> file.toString().endsWith(".conversation")).findAny().orElseThrow(),
          saved);
    }
    String file = "--conversation=" + saved;
    assertThat(saved).content().contains("property order", "pair Alice Bob");
    assertThat(audit(ORDER, PROBES, "--target=swapping", file, "--claims=order").exitCode())
        .isEqualTo(ExitCode.FAIL);
    assertThat(audit(ORDER, "--target=flood", file, "--claims=order").exitCode())
        .isEqualTo(ExitCode.PASS);
    assertThat(audit("--target=flood", file).err()).contains("'order' is none of", "--plugin");
  }

  @Test
  void theExampleClearsASoundTarget() throws IOException {
    Run audit = audit(ORDER, "--target=flood", "--only=order", "--claims=order");

    assertThat(audit.exitCode()).as(audit.out()).isEqualTo(ExitCode.PASS);
    assertThat(onlyCheck().get("verdict").asText()).isEqualTo("pass");
  }

  @Test
  void aPluginsPropertyDecidesOnlyWhereItIsClaimed() {
    Run unclaimed = audit(PROBES, "--target=hoarding", "--only=tidy", "--only=search/replay");

    assertThat(unclaimed.exitCode()).as(unclaimed.out()).isEqualTo(ExitCode.PASS);
    assertThat(unclaimed.out()).containsPattern("(?i)tidy +broken +no");
    assertThat(audit("--target=flood", "--claims=tidy").err())
        .contains("there is no property 'tidy'");
  }

  @Test
  void aGameReadsTheReplyToItsOptionalRequest() throws IOException {
    assertThat(audit(PROBES, "--target=hoarding", "--only=tidy", "--claims=tidy").exitCode())
        .isEqualTo(ExitCode.FAIL);
    assertThat(onlyCheck().get("finding").asText()).contains("It keeps 3 texts.");
    assertThat(audit(PROBES, "--target=tidying", "--only=tidy", "--claims=tidy").exitCode())
        .isEqualTo(ExitCode.PASS);
  }

  @Test
  void aTargetThatRefusesTheRequestDoesNotPass() throws IOException {
    assertThat(audit(PROBES, "--target=refusing", "--only=tidy", "--claims=tidy").exitCode())
        .isEqualTo(ExitCode.INCONCLUSIVE);
    assertThat(onlyCheck().get("finding").asText()).contains("refused the request 'kept'");
  }

  @Test
  void aClaimIsNotMetByATargetThatLacksTheRequest() throws IOException {
    Run audit = audit(PROBES, "--target=flood", "--only=tidy", "--claims=tidy");

    assertThat(audit.exitCode()).isEqualTo(ExitCode.INCONCLUSIVE);
    assertThat(onlyCheck().get("verdict").asText()).isEqualTo("not-applicable");
    assertThat(onlyCheck().get("finding").asText()).contains("serve kept");
  }

  @Test
  void aSceneThatVariesAnotherSecretIsRefused() {
    Run audit = audit(PROBES, "--target=flood", "--only=cover/two-receivers");

    assertThat(audit.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(audit.err()).contains("cover/two-receivers varies another secret than activity");
  }

  @Test
  void aLearnerThatIsShortOfQueriesSaysSo() throws IOException {
    Run audit = audit(PROBES, "--target=flood", "--only=mconf/one-query", "--max-trials=64");

    assertThat(audit.exitCode()).as(audit.err()).isEqualTo(ExitCode.INCONCLUSIVE);
    assertThat(onlyCheck().get("finding").asText()).contains("short of queries: it has 1");
  }
}
