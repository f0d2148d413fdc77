package org.meshaudit.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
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

  @Test
  void onBluetoothARunLasts15MinutesOnRealFrames() throws IOException {
    JsonNode json = new ObjectMapper().readTree(model("run --radio BLE --devices 9 --json").out());
    assertThat(json.get("settings").toString())
        .contains(
            "\"radio\":\"ble\"", "\"phy\":\"2m\"", "\"scan\":\"low-latency\"", "\"minutes\":15");
    assertThat(json.at("/framesPerSecond/received").asDouble())
        .isPositive()
        .isLessThan(json.at("/framesPerSecond/inRange").asDouble());
    assertThat(json.get("lastThirds")).hasSize(2);
  }

  @Test
  void aMovementFileSavedOnWindowsGivesTheCrowd(@TempDir Path folder) throws IOException {
    String text =
        """
        $node_(0) set X_ 0
        $node_(0) set Y_ 0
        $node_(1) set X_ 9
        $node_(1) set Y_ 0
        $node_(2) set X_ 19
        $node_(2) set Y_ 0
        """;
    Path file = Files.writeString(folder.resolve("still.tcl"), text.replace("\n", "\r\n"), UTF_16);
    // Nine metres are within 30 ft, and ten are not.
    assertThat(Run.of("model", "run", "--radio", "ble", "--movement", file.toString()).out())
        .contains("3 devices, moving as a file says", "33.333% within 2 min");
  }

  @ParameterizedTest
  @CsvSource({
    "run --devices 0, devices must be from 2",
    "run --relay smart, --relay must be one of",
    "run --loss 10, loss must be from 0 to 1",
    "run --json --csv, one of --json and --csv",
    "run --devices 20000 --minutes 600, use fewer devices",
    "run --real --relay paper, only on the Bluetooth radio",
    "run --radio wifi, --radio must be one of",
    "run --phy 1m, --phy cannot be used without --radio ble",
    "run --radio ble --scan fast, --scan must be one of",
    "run --radio ble --send-cap 5, --send-cap cannot be used with --radio ble",
    "run --radio ble --link wifi-direct, does not fit",
    "run --radio ble --devices 20000, with real relays",
    "'run --hostile all,typo', --hostile must be one of",
    "run --hostile flood --relay paper, only the hardened",
    "run --hostile flood --devices 2, at least 3",
    "run --movement no-such.tcl, Cannot read",
    "run --movement walk.tcl --devices 5, --devices cannot be used with --movement",
    "capacity --radio ble --minutes 5, at least 6 minutes",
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
