package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshaudit.cli.internal.ExitCode;

class ServeCommandTest {
  @TempDir Path folder;

  @Test
  void aSeedGivesTheSameAdvantagesInProcessAndThroughTheBridge() throws IOException {
    JsonNode direct = audit("--target", "dial-0.3");
    JsonNode bridged = audit("--target-cmd", BridgeJvm.serve("dial-0.3"));

    assertThat(bridged.get("target").asText()).isEqualTo("dial-0.3");
    assertThat(bridged.findValues("advantage")).isEqualTo(direct.findValues("advantage"));
    assertThat(bridged.findValues("trials")).isEqualTo(direct.findValues("trials"));
    assertThat(bridged.findValues("estimate"))
        .anyMatch(estimate -> estimate.asDouble() > 0 && estimate.asDouble() < 1);
  }

  @Test
  void thePaperIsForgedThroughTheBridge() {
    Run run =
        Run.of(
            "audit",
            "--target-cmd",
            BridgeJvm.serve("paper"),
            "--seed=7",
            "--threads=1",
            "--target-timeout=60",
            "--out=" + folder,
            "--only=mint/forwarding");

    assertThat(run.exitCode()).as(run.err()).isEqualTo(1);
    assertThat(run.out()).containsIgnoringWhitespaces("wrote to Mallory");
  }

  private JsonNode audit(String option, String target) throws IOException {
    Run run =
        Run.of(
            "audit",
            option,
            target,
            "--seed=7",
            "--max-trials=40",
            "--threads=1",
            "--target-timeout=60",
            "--out=" + folder,
            "--only=mconf/key-search",
            "--only=mconf/learned-receivers",
            "--only=cover/volume",
            "--only=replay/after-expiry");
    assertThat(run.exitCode()).as(run.err()).isNotEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.err()).doesNotContain("Warning");
    return new ObjectMapper().readTree(folder.resolve("report.json").toFile());
  }
}
