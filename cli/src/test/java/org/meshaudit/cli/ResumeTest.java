package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.games.Profile;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.Catalogue;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Plan;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.games.internal.run.Runner;
import org.meshaudit.reports.internal.Provenance;
import org.meshaudit.reports.internal.PublishedAudit;
import org.meshaudit.reports.internal.ReportFolder;

class ResumeTest {
  @TempDir Path out;

  private String[] words(String arguments) {
    return Stream.concat(
            Stream.of("audit", "--out", out.toString()), Stream.of(arguments.split(" ", -1)))
        .toArray(String[]::new);
  }

  private ObjectNode report() throws IOException {
    return ((ObjectNode) new ObjectMapper().readTree(out.resolve("report.json").toFile()))
        .without("run");
  }

  /** Returns every report that an audit of the paper's configuration could have stopped with. */
  private static List<Report> moments(long mostTrials, String... only) {
    Catalogue catalogue = Catalogue.load();
    Options options = Options.of(Profile.QUICK, 7).withOnly(List.of(only));
    List<Report> moments = new ArrayList<>();
    new Runner(1, Runner.DEFAULT_PATIENCE, (sofar, trials, left) -> moments.add(sofar))
        .run(new Plan(catalogue, catalogue.target("paper"), options.withMaxTrials(mostTrials)));
    return moments;
  }

  private void stopAt(Report moment) {
    String description = Catalogue.load().target("paper").description();
    Provenance origin = new Provenance(Provenance.Source.BUILT_IN, description, "v1", List.of());
    try (ReportFolder folder = ReportFolder.prepare(out)) {
      folder.write(new PublishedAudit(moment, origin, Optional.empty()));
    }
  }

  private static Report first(List<Report> moments, Predicate<Report> which) {
    return moments.stream().filter(which).findFirst().orElseThrow();
  }

  @Test
  void anAuditThatIsResumedFromAnyStageEndsAsIfItHadNeverStopped() throws IOException {
    List<Report> moments =
        moments(96, "mint/forwarding", "mint/truncation", "primitive/cpa-length");
    stopAt(first(moments, Report::complete));
    JsonNode whole = report();
    String page = Files.readString(out.resolve("report.html"));

    for (Report moment :
        List.of(
            moments.get(0),
            first(moments, each -> each.verdict() == Verdict.FAIL),
            first(moments, each -> each.unfinished().size() == 1))) {
      stopAt(moment);
      assertThat(report().get("complete").asBoolean()).isFalse();
      assertThat(Run.of(words("--resume")).exitCode()).isEqualTo(1);
      assertThat(report()).isEqualTo(whole);
      assertThat(out.resolve("report.json")).content().contains("\"resumed\": 1");
      assertThat(out.resolve("summary.md")).content().contains("Resumed: 1 time");
      assertThat(timeless(Files.readString(out.resolve("report.html")))).isEqualTo(timeless(page));
    }
  }

  private static String timeless(String page) {
    return page.replaceAll("\\s*<dt>Resumed</dt><dd>[^<]*</dd>\\s*?(?=\\s*<dt>)", "")
        .replaceAll("\\s+", " ")
        .replaceAll("\\d{4}-\\d\\d-\\d\\d|\\d\\d:\\d\\d|Played in [^<]*", "");
  }

  @Test
  void aFinishedCheckIsNotPlayedAgain() throws IOException {
    stopAt(first(moments(2, "mint/extension", "mint/truncation"), r -> r.unfinished().size() == 1));
    ObjectNode marked = report();
    ((ObjectNode) marked.at("/checkpoint/finished/0/effort")).put("messages", 12_345);
    Files.writeString(out.resolve("report.json"), marked.toString());

    assertThat(Run.of(words("--resume --seed 7 --target PAPER")).exitCode()).isEqualTo(3);
    assertThat(report().at("/checks/0/tried/messages").asInt()).isEqualTo(12_345);
    assertThat(Run.of(words("--resume")).err()).contains("its audit ran to the end");
  }

  @ParameterizedTest
  @CsvSource({
    "--seed 8, --seed, which was '7' and is now '8'",
    "--profile release, --profile, quick",
    "--max-trials 3, --max-trials, 2",
    "--only replay, --only, mint/truncation",
    "--claims replay, --claims, content",
    "--label v2, --label, v1",
    "--target hardened, the target, paper",
    "--profile relase, --profile, relase"
  })
  void anotherAuditIsRefusedAndTheReportStays(String other, String what, String detail)
      throws IOException {
    stopAt(moments(2, "mint/truncation").get(1));
    JsonNode stopped = report();
    Run run = Run.of(words("--resume " + other));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(what, detail);
    assertThat(report()).isEqualTo(stopped);
  }

  @Test
  void aTargetWhoseFramesHaveChangedIsRefused() throws IOException {
    stopAt(moments(2, "mint/truncation").get(1));
    ObjectNode older = report();
    ((ObjectNode) older.get("checkpoint")).put("survey", "Messages travel in frames of 9 bytes.");
    Files.writeString(out.resolve("report.json"), older.toString());
    assertThat(Run.of(words("--resume")).err()).contains("the target has changed");
  }

  @ParameterizedTest
  @CsvSource({
    "/tool, build, the build of meshaudit",
    "/checkpoint, frames, the target has changed"
  })
  void resultsOfAnotherBuildAreNotJoined(String holder, String field, String refusal)
      throws IOException {
    stopAt(moments(2, "mint/truncation").get(1));
    ObjectNode older = report();
    ((ObjectNode) older.at(holder)).put(field, "0123");
    Files.writeString(out.resolve("report.json"), older.toString());

    assertThat(Run.of(words("--resume")).err()).contains(refusal);
    assertThat(report()).isEqualTo(older);
  }

  @Test
  void aCheckpointOutlivesAFailureToWrite() throws IOException {
    Report moment = moments(2, "mint/truncation").get(1);
    stopAt(moment);
    JsonNode stopped = report();

    try (ReportFolder folder = ReportFolder.reopen(out)) {
      Files.delete(out.resolve("summary.md"));
      Files.createDirectories(out.resolve("summary.md/in the way"));
      assertThatThrownBy(() -> folder.write(moment)).hasMessageContaining("summary.md");
    }

    assertThat(report()).isEqualTo(stopped);
  }

  @Test
  void aSignalLeavesWhatWasFoundAndNoSecondAuditGetsInBefore() throws Exception {
    String endless = "--target paper --only mint/forwarding --only mconf/length --epsilon 0.0001";
    Process audit = new ProcessBuilder(BridgeJvm.words(words(endless))).start();
    try (BufferedReader log = audit.errorReader(StandardCharsets.UTF_8)) {
      assertThat(log.lines().anyMatch(line -> line.contains("mint/forwarding: fail"))).isTrue();
      assertThat(Run.of(words("--only mint/truncation")).err()).contains("another meshaudit");
      audit.toHandle().destroy();
      assertThat(log.lines()).anyMatch(line -> line.contains("--resume"));
      assertThat(audit.waitFor()).isEqualTo(143);
    } finally {
      audit.destroyForcibly();
    }
    assertThat(report().get("complete").asBoolean()).isFalse();
    assertThat(report().get("unfinished").toString()).isEqualTo("[\"mconf/length\"]");
    assertThat(out.resolve("report.html"))
        .content()
        .contains("Alice wrote to Mallory", "stopped before its end");
  }

  @Test
  void aTargetThatBreaksLeavesReportsThatAreNoPass() throws IOException {
    Path gate = Files.writeString(out.resolve("gate.toml"), "[epsilon]\n\"mint/extension\" = 0.6");
    StringWriter log =
        new StringWriter() {
          private List<ProcessHandle> target = List.of();

          @Override
          public void flush() {
            if (toString().contains("mint/extension: pass")) {
              target.forEach(ProcessHandle::destroyForcibly);
            } else {
              target = ProcessHandle.current().descendants().toList();
            }
          }
        };
    String arguments = "--only mint/extension --only mint/truncation --threads 1 --expect " + gate;
    String[] command =
        Stream.concat(
                Stream.of(words(arguments)), Stream.of("--target-cmd", BridgeJvm.serve("flood")))
            .toArray(String[]::new);
    int code = Main.run(new PrintWriter(new StringWriter()), new PrintWriter(log), command);
    assertThat(code).as(log.toString()).isEqualTo(2);
    assertThat(report().findValuesAsText("verdict"))
        .as("of the audit, the gate, both checks and the finished one")
        .containsExactly("inconclusive", "inconclusive", "pass", "inconclusive", "pass");
    assertThat(out.resolve("junit.xml")).content().contains("errors=\"1\"");
    assertThat(Run.of(words("--resume --expect " + gate)).err()).contains("--target-cmd");
  }
}
