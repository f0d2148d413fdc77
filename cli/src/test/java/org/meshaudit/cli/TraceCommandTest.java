package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

  @Test
  void anAdTypeSelectsDataAsAnotherApps() {
    Run run = Run.of("trace", "check", record("a.pcapng", "--minutes 1"), "--ad-type", "0x16");
    assertThat(run.out().replace('\n', ' ')).contains("AD type 0x16", "judged as another app's");
  }

  @Test
  void aDashIsStandardInput() throws IOException {
    String file = record("a.pcapng", "--minutes 1");
    assertThat(piping(Path.of(file), "trace", "dump", "-").out())
        .isNotEmpty()
        .isEqualTo(Run.of("trace", "dump", file).out());
  }

  @Test
  void everyPublicCaseIsRight() throws IOException {
    Path cases =
        Path.of(System.getProperty("meshaudit.shared", "../../shared"), "cases", "captures");
    assumeTrue(Files.isRegularFile(cases.resolve("cases.tsv")), "the public captures are absent");
    List<String> rows = Files.readAllLines(cases.resolve("cases.tsv"));
    assertThat(rows).hasSizeGreaterThan(1);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split("\t", -1);
      List<Path> files = Stream.of(cells[0].split(" ", -1)).map(cases::resolve).toList();
      Stream<String> named =
          cells[1].endsWith(" -") ? Stream.of() : files.stream().map(Path::toString);
      Run run =
          piping(
              files.get(0),
              Stream.concat(Stream.of(cells[1].split(" ", -1)), named).toArray(String[]::new));
      assertThat(cells[2].split(" ", -1)).as(cells[0]).contains(String.valueOf(run.exitCode()));
      assertThat(run.out() + run.err()).as(cells[0]).contains(cells[3].split(" ", -1));
    }
  }

  private static Run piping(Path file, String... args) throws IOException {
    InputStream usual = System.in;
    try (InputStream in = Files.newInputStream(file)) {
      System.setIn(in);
      return Run.of(args);
    } finally {
      System.setIn(usual);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "dump TEXT, unknown format",
    "check TEXT, unknown format",
    "dump TEXT.absent, no such file",
    "check TEXT --link wifi-direct, ble or ble-compact",
    "check TEXT --service-uuid 12, hex digits",
    "check TEXT --manufacturer apple, a company id",
    "check TEXT --ad-type 100, an AD type",
    "check TEXT --ad-type 9 --manufacturer 4c, only one of",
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
