package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceCommandTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  private String record(String name, String options) {
    String file = folder.resolve(name).toString();
    Run run =
        Run.of(
            Stream.concat(
                    Stream.of("trace", "record", "--out", file, "--seed", "1", "--devices", "2"),
                    Stream.of(options.split(" ", -1)))
                .toArray(String[]::new));
    assertThat(run.exitCode()).as(run.err()).isZero();
    return file;
  }

  @Test
  void twoViewsOfOneSoundRunPassTogether() {
    Run run =
        Run.of(
            "trace", "check", record("a.pcapng", "--minutes 12"), record("a.log", "--minutes 12"));
    assertThat(run.out()).contains("a.pcapng: pcapng", "a.log: btsnoop", "PASS: 7 pass");
    assertThat(run.exitCode()).isZero();
  }

  @Test
  void aFaultExits1AndTheReportNamesFramesThatTheDumpLists() throws IOException {
    String file = record("a.pcapng", "--minutes 1 --link ble-compact --fault tx-power");
    assertThat(Run.of("trace", "check", file, "--out", folder.toString()).exitCode()).isEqualTo(1);
    JsonNode rule = JSON.readTree(folder.resolve("report.json").toFile()).at("/checks/2");
    JsonNode first =
        JSON.readTree(Run.of("trace", "dump", file).out().lines().findFirst().orElseThrow());
    assertThat(rule.get("id").asText()).isEqualTo("trace/advertisement");
    assertThat(rule.at("/frames/0").asInt()).isEqualTo(first.get("frame").asInt()).isEqualTo(2);
    assertThat(first.get("traits").toString()).contains("tx-power");
  }

  @Test
  void aCaptureWithNoneOfOurFramesExits3AndSaysWhatItHolds() {
    String file = record("a.pcapng", "--service-uuid 0xABCD");
    Run run = Run.of("trace", "check", file);
    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.out().replace('\n', ' ')).contains("4 advertisers", "service data 0xABCD");
    assertThat(Run.of("trace", "check", file, "--service-uuid", "abcd").exitCode()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "dump TEXT, unknown format",
    "check TEXT, unknown format",
    "dump TEXT.absent, no such file",
    "check TEXT --link wifi-direct, ble or ble-compact",
    "check TEXT --service-uuid 12, hex digits",
    "check TEXT --send-rate 0, from 1 ms",
    "record --out TEXT --devices 0, from 1 to 64",
    "record --out TEXT --loss NaN, below 1",
    "record --out TEXT --keys TEXT, the same file",
    "record --out TEXT/a --minutes 1, Cannot write"
  })
  void badInputExits2AndChangesNothing(String arguments, String words) throws IOException {
    Path text = Files.writeString(folder.resolve("text"), "not a capture");
    Run run =
        Run.of(
            Stream.of(("trace " + arguments).split(" ", -1))
                .map(word -> word.replace("TEXT", text.toString()))
                .toArray(String[]::new));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(words).doesNotContain("Exception");
    assertThat(text).hasContent("not a capture");
  }
}
