package org.meshaudit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshaudit.cli.internal.ExitCode;

class PluginOptionTest {
  private static final Path ATTACK =
      Path.of(System.getProperty("meshaudit.root"), "examples/attack/RoutingHint.java");

  @TempDir Path folder;

  @Test
  void anAttackShowsInTheListTheAuditAndTheReport() {
    Run audit =
        Run.of(
            "audit",
            "--plugin=" + ATTACK,
            "--target=receiver-id",
            "--only=*/routing-hint",
            "--seed=7",
            "--out=" + folder);

    assertThat(Run.of("list", "checks", "--plugin=" + ATTACK).out()).contains("mconf/routing-hint");
    assertThat(audit.exitCode()).as(audit.err()).isEqualTo(ExitCode.FAIL);
    assertThat(folder.resolve("report.json")).content().contains("mconf/routing-hint");
  }

  @Test
  void aPluginCannotExitWithAPass() throws Exception {
    Path exits = folder.resolve("Exits.java");
    Files.writeString(
        exits, Files.readString(ATTACK).replace("game.link(EVE, ALICE);", "System.exit(0);"));

    Process audit =
        new ProcessBuilder(
                BridgeJvm.words(
                    "audit", "--plugin=" + exits, "--only=*/routing-hint", "--out=" + folder))
            .redirectErrorStream(true)
            .start();

    assertThat(new String(audit.getInputStream().readAllBytes(), UTF_8))
        .contains("called System.exit (at Exits.java:");
    assertThat(audit.waitFor()).isEqualTo(ExitCode.BAD_INPUT);
  }
}
