package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.cli.internal.ExitCode;

class BridgeOptionsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "--target-cmd=exit 1,--target=paper,not both",
    "--target-cmd=,--seed=1,command is empty",
    "--target-timeout=0,--seed=1,--target-timeout must be",
    "--target-timeout=NaN,--seed=1,--target-timeout must be",
    "--target-cmd=sleep 600,--target-timeout=0.2,no reply within 0.2 s",
    "--target-cmd=./no-such-program,--seed=1,exited with code 127"
  })
  void misuseExitsWithTwo(String one, String other, String cause) {
    Run run = Run.of("audit", one, other, "--out=" + folder);

    assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.err()).contains(cause).doesNotContain("\tat ");
  }

  @Test
  void aTargetsLogCannotDriveTheTerminal() {
    Run run = Run.of("audit", "--target-cmd=printf '\\033[2Jgone' >&2", "--out=" + folder);

    assertThat(run.err()).contains("| \\u001b[2Jgone").doesNotContain("\033");
  }

  @Test
  void aSignalLeavesNoProcessBehind() throws Exception {
    Path pid = folder.resolve("pid");
    String stubborn =
        "trap '' INT TERM; echo $$ >'"
            + pid
            + ".new'; mv '"
            + pid
            + ".new' '"
            + pid
            + "'; exec sleep 600";
    Process audit =
        new ProcessBuilder(
                BridgeJvm.words(
                    "audit", "--target-cmd", stubborn, "--target-timeout=100", "--out=" + folder))
            .start();
    while (audit.isAlive() && !Files.exists(pid)) {
      Thread.sleep(50);
    }
    ProcessHandle target =
        ProcessHandle.of(Long.parseLong(Files.readString(pid).strip())).orElseThrow();

    audit.destroy();

    assertThat(audit.waitFor()).isNotIn(ExitCode.PASS, ExitCode.FAIL);
    assertThat(target.isAlive()).isFalse();
  }
}
