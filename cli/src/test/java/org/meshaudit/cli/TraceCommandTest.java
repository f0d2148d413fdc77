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
import java.util.Locale;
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

  @ParameterizedTest
  @CsvSource({"'length,trace/linkability', 0", "advertisement, 1", "'length,bias', 3"})
  void onlyClaimedRulesDecideAndTheRestIsMeasured(String claims, int exitCode) {
    String file = record("a.pcapng", "--minutes 4 --fault connectable");
    Run run =
        Run.of(
            "trace",
            "check",
            file,
            "--ad-type",
            "16",
            "--data-prefix",
            "01ff11",
            "--claims",
            claims);
    assertThat(run.exitCode()).as(run.out()).isEqualTo(exitCode);
    assertThat(run.out()).contains("Connectable", "Not claimed; measured as");
  }

  @Test
  void theListOfAdvertisersGivesWhatTheFiltersTake() {
    String file = record("a.pcapng", "--minutes 2 --service-uuid 0xABCD");
    List<String> rows = Run.of("trace", "advertisers", file).out().lines().skip(1).toList();
    assertThat(rows).hasSize(4).allMatch(row -> row.endsWith("--service-uuid 0xABCD"));
    String[] first = rows.get(0).split(" +", -1);
    Run picked = Run.of("trace", "dump", file, "--address", first[0].toUpperCase(Locale.ROOT));
    assertThat(picked.out().lines())
        .hasSize(Integer.parseInt(first[2]))
        .allMatch(line -> line.contains(first[0]) && line.contains("\"rssi\":" + first[4]));
    assertThat(picked.err()).contains("The filters left out");
    assertThat(Run.of("trace", "dump", file, "--min-rssi", first[4], "--address", first[0]).out())
        .isEqualTo(picked.out());
    assertThat(Run.of("trace", "dump", file, "--min-rssi", "0").out()).isEmpty();
    assertThat(Run.of("trace", "dump", file, "--data-prefix", "11").out().lines())
        .isNotEmpty()
        .allMatch(line -> line.contains("16cdab11"));
    assertThat(
            Run.of("trace", "check", file, "--service-uuid", "abcd", "--address", first[0]).out())
        .contains("from 1 address", "the filters do not keep");
  }

  @Test
  void theReportsHoldEveryChainWholeAndDrawIt() throws IOException {
    String file = record("<b>.pcapng", "--minutes 12 --fault constant,connectable");
    Run.of("trace", "check", file, "--out", folder.toString());
    JsonNode checks = JSON.readTree(folder.resolve("report.json").toFile()).get("checks");
    assertThat(checks.at("/2/frames")).hasSize(10);
    assertThat(checks.at("/2/findings/0/frames").get(file))
        .hasSize((int) Run.of("trace", "dump", file).out().lines().count());
    assertThat(checks.at("/6/chains")).hasSize(2);
    JsonNode chain = checks.at("/6/chains/0");
    assertThat(chain.get("seconds").asDouble()).isBetween(660.0, 720.0);
    assertThat(chain.at("/clues/0/bytes").asText()).matches("\\p{XDigit}{8}");
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains(
            "Who could be followed",
            "<title>" + chain.at("/addresses/1/address").asText(),
            chain.at("/clues/0/bytes").asText())
        .doesNotContain("<b>.pcapng");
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
      if (cells.length > 6 && !cells[6].isEmpty()) {
        String[] rule = cells[6].split("=", -1);
        assertThat(run.out()).as(cells[0]).containsPattern("(?im)^(" + rule[1] + ") +" + rule[0]);
      }
      if (cells.length > 7 && !cells[7].isEmpty()) {
        assertThat(run.out()).as(cells[0]).hasLineCount(Integer.parseInt(cells[7]));
      }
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
    "check TEXT --claims privacy, the rules are",
    "dump TEXT --address 4a-1f, with colons",
    "advertisers TEXT --data-prefix 123, whole bytes",
    "check TEXT --min-rssi 70, from -127",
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
