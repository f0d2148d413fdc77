package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class ClusterOptionTest {
  @Test
  void withoutSparkTheOptionSaysWhereToGetItAndPlaysNothingLocally(@TempDir Path out) {
    Run run =
        Run.of(
            "audit", "--spark", "local[1]", "--only", "mint/forwarding", "--out", out.toString());

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("built without Spark", "spark-submit");
    assertThat(run.out()).isEmpty();
    assertThat(out.resolve("report.json")).doesNotExist();
  }
}
