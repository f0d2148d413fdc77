package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GateCommandTest {
  private static final String FORWARDING = "[accepted]\n\"mint/forwarding\" = \"Known.\"\n";

  @TempDir Path folder;

  @Test
  void anAcceptedFailurePassesTheGateAndStaysAFailure() throws IOException {
    Run run = audit("paper", FORWARDING, "--fail-fast");
    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).contains("Failed: mint/forwarding", "Accepted: Known.", "GATE PASS");
    assertThat(folder.resolve("out/report.json"))
        .content()
        .containsSubsequence("\"verdict\": \"fail\"", "\"gate\"", "\"verdict\": \"pass\"")
        .doesNotContain(folder.toString());
  }

  @Test
  void aNewFailureFailsIt() throws IOException {
    Run run = audit("paper", "");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).contains("mint/forwarding is a new failure");
  }

  @Test
  void anAcceptedFailureThatPassesAtItsOwnEpsilonFailsIt() throws IOException {
    Run run = audit("hardened", FORWARDING + "[epsilon]\n\"mint/forwarding\" = 0.6\n");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out()).contains("now passes. Delete line 2 of a.toml");
  }

  @Test
  void aListedCheckThatDoesNotRunFailsIt() throws IOException {
    Run run =
        audit("paper", FORWARDING + "\"mint/splicing\" = \"a\"\n\"mint/reflektion\" = \"b\"\n");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "--only leaves it out. Select it, or delete line 3",
            "Did you mean 'mint/reflection'? Correct or delete line 4");
  }

  @Test
  void inconclusiveIsNotGreen() throws IOException {
    assertThat(audit("hardened", FORWARDING).exitCode()).isEqualTo(3);
  }

  @Test
  void aBadFileLeavesNoOlderPassBehind() throws IOException {
    assertThat(audit("paper", FORWARDING).exitCode()).isZero();
    Run run = audit("paper", "\n[acepted]\n");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("a.toml, line 2");
    assertThat(folder.resolve("out")).isEmptyDirectory();
  }

  private Run audit(String target, String expectations, String... more) throws IOException {
    Path file = Files.writeString(folder.resolve("a.toml"), expectations);
    Stream<String> args =
        Stream.of(
            "audit",
            "--target",
            target,
            "--only",
            "mint/forwarding",
            "--seed",
            "7",
            "--max-trials",
            "8",
            "--expect",
            file.toString(),
            "--out",
            folder.resolve("out").toString());
    return Run.of(Stream.concat(args, Stream.of(more)).toArray(String[]::new));
  }
}
