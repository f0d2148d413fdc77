package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the {@code sh} blocks of docs/tutorial.md as one script. A line exits with 0 unless it ends
 * in {@code # exits with N}, and each block without a language quotes what was printed.
 */
class TutorialTest {
  private static final Path ROOT = Path.of(System.getProperty("meshaudit.root")).toAbsolutePath();
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$");
  private static final Pattern EXIT = Pattern.compile("(?m)^(.*\\S) +# exits with (\\d)$");

  @TempDir Path folder;

  @Test
  void everyCommandExitsAndPrintsAsThePageSays() throws IOException, InterruptedException {
    assumeTrue(
        Pattern.compile(":")
            .splitAsStream(System.getenv("PATH"))
            .anyMatch(each -> Files.isExecutable(Path.of(each, "node"))),
        "needs node");
    String page = Files.readString(ROOT.resolve("docs/tutorial.md"));

    Run run = run(String.join("", blocks(page, "sh")));

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(blocks(page, "")).isNotEmpty();
    assertThat(run.err()).contains(blocks(page, ""));
    assertThat(Files.readString(ROOT.resolve("examples/node-target/device.mjs")))
        .contains(blocks(page, "js"));
  }

  @Test
  void anotherExitCodeStopsTheScript() throws IOException, InterruptedException {
    assertThat(run("false   # exits with 1\n").exitCode()).isZero();
    assertThat(run("true   # exits with 1\ntrue\n").exitCode()).isNotZero();
    assertThat(run("false\ntrue\n").exitCode()).isNotZero();
  }

  private static List<String> blocks(String page, String language) {
    return BLOCK
        .matcher(page)
        .results()
        .filter(block -> block.group(1).equals(language))
        .map(block -> block.group(2))
        .toList();
  }

  /** Runs in a new folder, where {@code ./meshaudit} starts the classes under test. */
  private Run run(String commands) throws IOException, InterruptedException {
    Path home = Files.createTempDirectory(folder, "reader");
    Path examples = Files.createSymbolicLink(home.resolve("examples"), ROOT.resolve("examples"));
    Path start =
        Files.writeString(
            home.resolve("meshaudit"),
            "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 org.meshaudit.cli.Main \"$@\"\n");
    Files.setPosixFilePermissions(start, PosixFilePermissions.fromString("rwx------"));
    String script =
        EXIT.matcher(commands).replaceAll("code=0; $1 || code=\\$?; test \\$code -eq $2");
    ProcessBuilder shell = new ProcessBuilder("sh", "-exc", script).directory(home.toFile());
    shell.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
    shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    try {
      return Run.of(shell);
    } finally {
      Files.delete(examples);
    }
  }
}
