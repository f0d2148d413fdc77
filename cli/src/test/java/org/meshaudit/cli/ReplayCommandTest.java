package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
  @TempDir Path folder;

  @Test
  void narratesAForgeryAndRepeatsTheFigures() {
    audit("second-encoding", "mint/bit-flips", 688);
    Run run = replay("mint/bit-flips");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "! Bob accepts a message as from Alice",
            "in 1 marked byte",
            "still there. The figures are the report's.");
  }

  @Test
  void narratesBothWorldsAndCapturesEach() {
    audit("receiver-id", "mconf/key-search", 64);
    List<String> dumps = new ArrayList<>();
    for (String world : List.of("0", "1")) {
      String capture = folder.resolve(world + ".pcapng").toString();
      Run run = replay("mconf/key-search", "--capture", capture, "--world", world);
      assertThat(run.exitCode()).isEqualTo(1);
      assertThat(run.out().replace('\n', ' '))
          .contains("? World 1: Alice queues", "come from Bob's public key");
      assertThat(run.err()).contains("c0:00:00:00:00:01  Alice");
      String firstLine =
          run.out()
              .split("World " + world + ": Alice in round .*\n", -1)[1]
              .lines()
              .findFirst()
              .orElseThrow();
      String dump = Run.of("trace", "dump", capture).out();
      assertThat(dump.lines())
          .anyMatch(
              line ->
                  line.contains("c0:00:00:00:00:01")
                      && line.contains(firstLine.substring(7).replaceAll("[ *]", "")));
      dumps.add(dump);
    }
    assertThat(dumps).doesNotHaveDuplicates();
  }

  @Test
  void saysWhenTheFailureIsGoneOrUndecided() throws IOException {
    audit("paper", "mint/forwarding", 8);
    assertThat(replay("mint/forwarding", "--target", "hardened").exitCode()).isEqualTo(3);
    edit("\"epsilons\": {}", "\"epsilons\": {\"mint/forwarding\": 0.6}");
    Run run = replay("mint/forwarding", "--target", "hardened");
    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).contains("PASS: the failure is gone.");
  }

  @Test
  void runsNothingThatAReportNames() throws IOException {
    audit("paper", "mint/forwarding", 8);
    Path mark = folder.resolve("ran");
    edit(
        "\"source\": \"built-in\"", "\"source\": \"command\", \"command\": \"touch " + mark + "\"");
    Run run = replay("mint/forwarding");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("--target-cmd");
    assertThat(mark).doesNotExist();
    edit("\"source\": \"command\"", "\"source\": \"plugin\"");
    assertThat(replay("mint/forwarding").err()).contains("--plugin");
  }

  @Test
  void noReportHoldsTheCommandOfItsTarget() throws IOException {
    Path adapter =
        Path.of(System.getProperty("meshaudit.root"), "examples/node-target/adapter.mjs");
    assumeTrue(
        Pattern.compile(":")
            .splitAsStream(System.getenv("PATH"))
            .anyMatch(each -> Files.isExecutable(Path.of(each, "node"))),
        "needs node");
    String command = "TOKEN=hunter2 node '" + adapter + "'";
    Run run =
        Run.of(
            "audit",
            "--target-cmd",
            command,
            "--only",
            "mint/reflection",
            "--max-trials",
            "2",
            "--threads",
            "1",
            "--label",
            "v1.2",
            "--out",
            folder.toString());
    assertThat(run.exitCode()).isEqualTo(3);
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files)
          .hasSize(5)
          .allSatisfy(
              file ->
                  assertThat(file)
                      .content(StandardCharsets.UTF_8)
                      .contains("v1.2")
                      .doesNotContain("hunter2", "adapter.mjs"));
    }
    assertThat(replay("mint/reflection").exitCode()).isEqualTo(2);
    assertThat(replay("mint/reflection", "--target-cmd", command, "--threads", "1").out())
        .contains("The figures are the report's.");
  }

  @Test
  void refusesAnUnknownCheckAndACaptureThatItCannotWrite() {
    audit("paper", "mint/forwarding", 8);
    assertThat(replay("mint/forward").err()).contains("Did you mean 'mint/forwarding'?");
    assertThat(
            replay("mint/forwarding", "--capture", folder.resolve("report.json").toString()).err())
        .contains("in .pcapng");
    assertThat(
            replay(
                    "mint/forwarding",
                    "--target",
                    "hardened-wifi-direct",
                    "--capture",
                    folder.resolve("a.pcapng").toString())
                .err())
        .contains("Cannot capture");
  }

  private void audit(String target, String check, int trials) {
    Run run =
        Run.of(
            "audit",
            "--target",
            target,
            "--only",
            check,
            "--seed",
            "7",
            "--max-trials",
            "" + trials,
            "--out",
            folder.toString());
    assertThat(run.exitCode()).as(run.err()).isEqualTo(1);
  }

  private void edit(String before, String after) throws IOException {
    Path report = folder.resolve("report.json");
    assertThat(report).content().contains(before);
    Files.writeString(report, Files.readString(report).replace(before, after));
  }

  private Run replay(String... args) {
    return Run.of(
        Stream.concat(
                Stream.of("replay", folder.resolve("report.json").toString()), Stream.of(args))
            .toArray(String[]::new));
  }
}
