package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs shell scripts, in which {@code started} goes through the start script and {@code bare} not.
 */
@EnabledOnOs(OS.LINUX)
class StartScriptTest {
  // The shell spells the names, since this JVM's own locale may be unable to.
  private static final String PRELUDE =
      """
      export LC_ALL=C
      folder=$(printf 'pr\\303\\274fung') label=$(printf 'M\\303\\274ller')
      bare() { "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 org.meshaudit.cli.Main "$@"; }
      started() (. "$START" && start "$1" -XX:TieredStopAtLevel=1 org.meshaudit.cli.Main "$@")
      trap 'cd "$HERE" && rm -rf "$folder"' EXIT
      """;

  @TempDir Path here;

  private Run shell(String script) throws IOException, InterruptedException {
    Path start = Path.of(System.getProperty("meshaudit.root"), "cli/src/archive/start.sh");
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", PRELUDE + script);
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    shell.environment().put("START", start.toString());
    shell.environment().put("HERE", here.toString());
    return Run.of(shell.directory(here.toFile()));
  }

  @Test
  void aJavaThatCannotStartIsNoFailedAudit() throws Exception {
    Run run = shell("JAVA_OPTS=-Xmx2gb; started audit");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("meshaudit: Java cannot start", "-Xmx2gb");
  }

  @Test
  void namesAndLabelsSurviveAnAsciiLocale() throws Exception {
    Run run =
        shell(
            """
            mkdir "$folder" && cd "$folder"
            started audit --only mint/truncation --max-trials 1 --label "$label"
            cat meshaudit-out/report.json
            """);
    assertThat(run.err()).contains("\"label\": \"M\\u00FCller\"");
    assertThat(here).isEmptyDirectory();
  }

  @Test
  void withoutTheScriptTheyAreRefusedAndNoOldPassStays() throws Exception {
    Files.copy(Released.path("reports/pass.json"), here.resolve("report.json"));
    Run run =
        shell(
            """
            bare audit --label "$label"; echo "exit $?"
            mkdir -p "$folder/meshaudit-out" && mv report.json "$folder/meshaudit-out" && cd "$folder"
            bare audit; echo "exit $?, leaving '$(ls meshaudit-out)'"
            """);
    assertThat(run.err())
        .containsSubsequence(
            "cannot read the argument", "exit 2", "the current folder", "exit 2, leaving ''");
    assertThat(here).isEmptyDirectory();
  }
}
