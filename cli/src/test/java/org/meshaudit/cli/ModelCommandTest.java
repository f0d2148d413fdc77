package org.meshaudit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelCommandTest {
  private static Run model(String words) {
    return Run.of(("model " + words).split(" ", -1));
  }

  @Test
  void runPrintsTheFieldsThatScriptsRead() throws IOException {
    JsonNode json =
        new ObjectMapper()
            .readTree(model("run --devices 100 --spacing 3 --relay PAPER --json").out());
    assertThat(json.at("/bandwidthMbps/mean").asDouble()).isBetween(0.54, 0.56);
    assertThat(json.at("/bandwidthMbps/p50").asDouble())
        .isPositive()
        .isLessThan(json.at("/bandwidthMbps/p95").asDouble());
    assertThat(json.get("delivered").asDouble()).isBetween(0.98, 1.0);
  }

  @Test
  void capacityPrintsItsResultApartFromItsProgress() throws IOException {
    Run run = model("capacity --relay simple --spacing 3,7 --json");
    assertThat(new ObjectMapper().readTree(run.out()).get("capacity").asInt()).isEqualTo(100);
    assertThat(run.err()).contains("7 ft, 100 devices");
  }

  @Test
  void runWritesAPage(@TempDir Path folder) {
    Path page = folder.resolve("crowd.html");
    assertThat(Run.of("model", "run", "--devices", "9", "--html", page.toString()).out())
        .contains("Delivered");
    assertThat(page).content(UTF_8).contains("<svg", "A crowd of 9 devices");
  }

  @ParameterizedTest
  @CsvSource({
    "run --devices 0, devices must be from 2",
    "run --relay smart, --relay must be one of",
    "run --loss 10, loss must be from 0 to 1",
    "run --json --csv, one of --json and --csv",
    "run --devices 20000 --minutes 600, use fewer devices",
    "run --real --relay paper, real relays are simple or hardened",
    "run --html no/such/folder/page.html, Cannot write",
    "capacity --spacing -1, spacing must be from",
    "capacity --send-cap 9.5 --minutes 1, more than 2 minutes"
  })
  void badSettingsAreNamed(String words, String complaint) {
    Run run = model(words);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(complaint).doesNotContain("Internal error");
    assertThat(run.out()).isEmpty();
  }
}
