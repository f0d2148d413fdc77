package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user is told when the adapter, and not the app, is at fault. */
class WarningsTest {
  private static final List<String> REPORTS =
      List.of("report.json", "report.html", "junit.xml", "report.sarif", "summary.md");

  @TempDir Path out;

  private String[] words(String command, String check) {
    return new String[] {
      "audit",
      "--out",
      out.toString(),
      "--threads",
      "1",
      "--max-trials",
      "8",
      "--only",
      check,
      "--target-cmd",
      command
    };
  }

  private JsonNode report() throws IOException {
    return new ObjectMapper().readTree(out.resolve("report.json").toFile());
  }

  @Test
  void aWarningIsInEveryReportAndBesideTheFindingThatItMayExplain() throws IOException {
    Run run =
        Run.of(words(BridgeJvm.command(SloppyAdapter.class, "no-ciphertext"), "mint/truncation"));

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).contains("The adapter may be the cause.");
    assertThat(report().at("/findings/0/warnings/0").asText()).contains("counts as a forgery");
    for (String name : REPORTS) {
      assertThat(out.resolve(name))
          .content()
          .contains("counts as a forgery", "what a device forgets");
    }
    assertThat(REPORTS.subList(1, REPORTS.size()))
        .allSatisfy(
            name ->
                assertThat(out.resolve(name)).content().contains("The adapter may be the cause."));
  }

  @Test
  void anAdapterThatListsOnlyGenuineMessagesGetsAWarning() throws IOException {
    Run.of(words(BridgeJvm.command(SloppyAdapter.class, "only-genuine"), "mint/truncation"));

    assertThat(report().get("warnings").toString()).contains("lists only known messages");
  }

  @Test
  void aMisspeltRequestIsNamedAndListedAsUntested() throws IOException {
    Run run =
        Run.of(
            words(
                BridgeJvm.serve("flood") + " | sed -u 's/\"restart\"/\"Restart\"/'",
                "mint/truncation"));

    assertThat(report().get("warnings").toString())
        .contains("'Restart' in the 'ops'", "does not serve 'restart'");
    assertThat(run.out()).contains("Not tested: restart\n");
  }

  @Test
  void whatIsShownAsUnverifiedIsCountedAndIsNoForgery() throws IOException {
    Run.of(words(BridgeJvm.serve("everyday-warns"), "mint/bit-flips"));

    assertThat(report().get("findings")).isEmpty();
    assertThat(report().at("/checks/0/tried/unverified").asInt()).isPositive();
    assertThat(report().get("warnings").toString()).contains("as unverified");
  }

  @Test
  void aCrashInTheConformanceCheckLeavesTheOtherChecksToRun() throws IOException {
    Run run = Run.of(words(BridgeJvm.command(SloppyAdapter.class, "fragile"), "mint/reflection"));

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("no first byte", "inject Bob empty");
    assertThat(report().at("/checks/0/trials").asInt()).isEqualTo(8);
  }

  @Test
  void framesTooLargeForTheHeapAreNamedWithTheRemedy() throws Exception {
    String[] words =
        words(BridgeJvm.command(SloppyAdapter.class, "huge-frames"), "mint/truncation");

    Run run = Run.of(new ProcessBuilder(BridgeJvm.wordsWith("-Xmx48m", words)));

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err())
        .contains("ran out of memory", "JAVA_OPTS=-Xmx")
        .doesNotContain("Internal error");
  }
}
