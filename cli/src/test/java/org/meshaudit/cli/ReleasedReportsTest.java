package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.games.Verdict;
import org.meshaudit.reports.internal.SavedAudit;

class ReleasedReportsTest {
  private static final String PLUGIN = "--plugin=" + Released.path("reports/RoutingHint.java");
  private static final String EXPECT = "--expect=" + Released.path("reports/expected.toml");

  @TempDir Path out;

  @Test
  void aReportIsReadWithItsOptionsAndResults() {
    SavedAudit saved = SavedAudit.read(Released.path("reports/fail.json"));

    assertThat(saved.version()).isEqualTo("0.1.0");
    assertThat(saved.target()).isEqualTo("receiver-id");
    assertThat(saved.options().seed()).isEqualTo(7);
    assertThat(saved.plugins()).singleElement().asString().startsWith("437c2079");
    assertThat(saved.results())
        .extracting(SavedAudit.Result::id, SavedAudit.Result::verdict, SavedAudit.Result::trials)
        .containsExactly(
            tuple("mconf/key-search", Verdict.FAIL, 48L),
            tuple("mconf/routing-hint", Verdict.FAIL, 48L));
  }

  @Test
  void aPassReplaysAsAPass() {
    Run run = Run.of("replay", Released.path("reports/pass.json").toString(), "mconf/length");

    assertThat(run.exitCode()).as(run.err()).isEqualTo(ExitCode.PASS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mconf/key-search", "mconf/routing-hint"})
  void aFailureReplaysAsAFailure(String check) {
    Run run = Run.of("replay", Released.path("reports/fail.json").toString(), check, PLUGIN);

    assertThat(run.exitCode()).as(run.err()).isEqualTo(ExitCode.FAIL);
  }

  @Test
  void anExpectationsFileStillAcceptsItsFailureAndSetsItsEpsilon() throws IOException {
    JsonNode report =
        JsonShape.parse(
            report("audit", "--target=receiver-id", "--only=mconf/key-search", "--seed=7", EXPECT));

    assertThat(report.at("/checks/0/verdict").asText()).isEqualTo("fail");
    assertThat(report.at("/checks/0/epsilon").asDouble()).isEqualTo(0.2);
    assertThat(report.at("/gate/verdict").asText()).isEqualTo("pass");
  }

  @Test
  void aPassIsWrittenWithEveryReleasedField() throws IOException {
    String report = report("audit", "--only=mconf/length", "--epsilon=0.5", "--seed=7");

    assertThat(JsonShape.of(report)).containsAll(JsonShape.of(Released.text("reports/pass.json")));
  }

  @Test
  void aFailureIsWrittenWithEveryReleasedFieldOfGateAndBlame() throws IOException {
    String report =
        report(
            "audit",
            "--target=receiver-id",
            "--only=mconf/key-search",
            "--only=mconf/routing-hint",
            "--max-trials=100000",
            "--seed=7",
            PLUGIN,
            EXPECT);

    assertThat(JsonShape.of(report))
        .containsAll(JsonShape.of(Released.text("reports/fail.json")))
        .contains(".gate.problems[].kind STRING", ".checks[].blame.cause STRING");
  }

  @Test
  void timingKeepsItsFieldsAndIds() throws IOException {
    assertKeepsFieldsAndIds(report("timing", "--pairs=100"), "reports/timing.json");
  }

  @Test
  void aTraceCheckKeepsItsFieldsAndIdsAndFindsNoFaultInASoundCapture() throws IOException {
    String report = report("trace", "check", Released.path("trace/mesh.pcapng").toString());

    assertKeepsFieldsAndIds(report, "reports/trace-check.json");
    assertThat(JsonShape.parse(report).findValuesAsText("verdict"))
        .contains("pass")
        .doesNotContain("fail");
  }

  private static void assertKeepsFieldsAndIds(String report, String fixture) {
    String released = Released.text(fixture);
    assertThat(JsonShape.of(report)).containsAll(JsonShape.of(released));
    assertThat(JsonShape.parse(report).findValuesAsText("id"))
        .containsAll(JsonShape.parse(released).findValuesAsText("id"));
  }

  private String report(String... args) throws IOException {
    Run run =
        Run.of(Stream.concat(Stream.of(args), Stream.of("--out=" + out)).toArray(String[]::new));
    assertThat(run.exitCode()).as(run.err()).isNotEqualTo(ExitCode.BAD_INPUT);
    return Files.readString(out.resolve("report.json"));
  }

  @Test
  void reportsOfTheFirstReleaseAreCompared() {
    Run run =
        Run.of(
            "compare",
            Released.path("reports/pass.json").toString(),
            Released.path("reports/fail.json").toString());

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out())
        .contains(
            "| content | no attack found by 1 of ",
            "**broken**",
            "| **Verdict** | pass, of what was tested | fail |");
  }
}
