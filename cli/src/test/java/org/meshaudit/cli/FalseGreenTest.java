package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ways in which a run that established nothing could look like a pass. */
class FalseGreenTest {
  @TempDir Path out;

  private Run run(String words) {
    return Run.of(
        Stream.of(words.split(" ", -1))
            .map(word -> word.replace("OUT", out.toString()))
            .toArray(String[]::new));
  }

  private Path oldPass() throws IOException {
    return Files.copy(Released.path("reports/pass.json"), out.resolve("report.json"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "audit --profile relase --out OUT",
        "audit --out=OUT --treads 2",
        "audti --out OUT",
        "audit --out OUT --expect ",
        "selftest --mutants many --out OUT",
        "timing --out OUT --pairs",
        "trace check --out OUT"
      })
  void aUsageErrorLeavesNoOldPass(String words) throws IOException {
    oldPass();
    assertThat(run(words).exitCode()).isEqualTo(2);
    assertThat(out).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"audit --out OUT --help", "demo --out OUT --typo"})
  void whatWouldReplaceNoReportRemovesNone(String words) throws IOException {
    Path pass = oldPass();
    run(words);
    assertThat(pass).exists();
  }

  @ParameterizedTest
  @ValueSource(strings = {"audit", "selftest", "timing", "demo", "trace record", "model page"})
  void anEmptyPathIsRefused(String command) {
    Run run = run(command + " --out ");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("--out is empty");
  }

  @ParameterizedTest
  @CsvSource({"primitive/*, 0", "primitive/CPA-length, 3"})
  void aCheckThatIsNamedAndCannotRunIsNoPass(String selector, int code) throws IOException {
    Files.writeString(out.resolve("gate.toml"), "[epsilon]\n\"mint/truncation\" = 0.5");
    String audit = "audit --target flood --out OUT --only mint/truncation --only " + selector;
    assertThat(run(audit).exitCode()).isEqualTo(code);
    Run gated = run(audit + " --expect OUT/gate.toml");
    assertThat(gated.exitCode()).isEqualTo(code);
    assertThat(gated.out().replaceAll("\\s+", " ").contains("Asked for, and cannot run"))
        .isEqualTo(code == 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"list checks", "model run --json --devices 4 --minutes 1", "--version"})
  void outputThatIsLostIsNoSuccess(String words) throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    StringWriter err = new StringWriter();
    assertThat(Main.run(new PrintWriter(closed), new PrintWriter(err), words.split(" ", -1)))
        .isEqualTo(2);
    assertThat(err.toString()).contains("Standard output is closed or full");
  }

  @ParameterizedTest
  @CsvSource({
    "length, 'authenticity,length', 3",
    "length, authenticity, 0",
    "mint/extension, 'authenticity,length', 0"
  })
  void aClaimThatIsNamedSelectedAndUntestedIsNoPass(String selector, String claims, int code) {
    Run run =
        run(
            "audit --target flood --out OUT --only mint/truncation --only "
                + selector
                + " --claims "
                + claims);

    assertThat(run.exitCode()).isEqualTo(code);
    assertThat(run.out().replaceAll("\\s+", " ").contains("Make length testable"))
        .isEqualTo(code == 3);
  }

  @Test
  void anAuditOfWhatIsNotClaimedSaysHowToClaimIt() {
    Run run = run("audit --target flood --out OUT --only censorship/last-word --max-trials 8");

    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.out().replaceAll("\\s+", " ")).contains("add --claims censorship.");
  }

  @Test
  void theShippedProtocolIsTestedForLength() {
    assertThat(
            run("audit --out OUT --only mconf/text-length --epsilon 0.5 --claims length")
                .exitCode())
        .isZero();
  }

  @Test
  void wideFilesAreRefusedWithinASmallHeap() throws IOException, InterruptedException {
    Path json = Files.writeString(out.resolve("wide.json"), "[" + "{},".repeat(5 << 20) + "{}]");
    Path toml = Files.writeString(out.resolve("wide.toml"), "a=[" + "1,".repeat(500_000) + "]");
    assertThat(small("replay", json.toString(), "mint/truncation")).contains("500000");
    assertThat(small("audit", "--out", out.toString(), "--expect", toml.toString()))
        .contains("wide.toml, line 1");
  }

  private static String small(String... args) throws IOException, InterruptedException {
    Run run = Run.of(new ProcessBuilder(BridgeJvm.wordsWith("-Xmx256m", args)));
    assertThat(run.exitCode()).isEqualTo(2);
    return run.err();
  }
}
