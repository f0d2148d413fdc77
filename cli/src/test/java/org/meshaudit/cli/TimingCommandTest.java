package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshaudit.cli.internal.ExitCode;

class TimingCommandTest {
  @Test
  void writesItsReports(@TempDir Path out) {
    Run run = Run.of("timing", "--target", "early-exit", "--pairs", "100", "--out", out.toString());
    assertThat(run.out()).contains("timing of early-exit", "timing/open", "timing/control");
    assertThat(out.resolve("report.json")).content().contains("medianNs");
  }

  @ParameterizedTest
  @CsvSource({
    "--pairs, 99, from 100",
    "--resolution, 0, at least 1",
    "--target, hardend, hardened"
  })
  void refusesBadOptions(String option, String value, String words) {
    Run run = Run.of("timing", option, value);
    assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.err()).contains(words);
  }
}
