package org.meshaudit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshaudit.bridge.internal.Server;
import org.meshaudit.cli.internal.ExitCode;
import org.meshaudit.games.internal.run.Catalogue;

/** The conversation is the released conformance check, with the released {@code serve}. */
class ReleasedBridgeTest {
  private static final List<String> REQUESTS = Released.lines("bridge/requests.jsonl");
  private static final List<String> REPLIES = Released.lines("bridge/replies.jsonl");

  @Test
  void todaysServerAnswersAReleasedAuditor() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    Server.serve(
        Catalogue.load().target("hardened"),
        new ByteArrayInputStream((String.join("\n", REQUESTS) + "\n").getBytes(UTF_8)),
        out);

    List<String> replies = out.toString(UTF_8).lines().toList();
    assertThat(replies).hasSameSizeAs(REQUESTS);
    assertThat(JsonShape.of(replies))
        .containsAll(JsonShape.of(REPLIES))
        .contains(".delivered[].text STRING")
        .doesNotContain(".error STRING");
  }

  @Test
  void todaysAuditorNeedsNothingThatAReleasedAdapterLacks(@TempDir Path folder) throws IOException {
    Path log = folder.resolve("requests.jsonl");
    String[] releasedFields =
        REPLIES.stream()
            .flatMap(reply -> JsonShape.parse(reply).properties().stream())
            .map(Map.Entry::getKey)
            .distinct()
            .toArray(String[]::new);
    String adapter =
        String.join(
            " | ",
            "tee -a " + BridgeJvm.quoted(log.toString()),
            BridgeJvm.serve("hardened"),
            BridgeJvm.command(ReleasedReplyFilter.class, releasedFields));

    Run run =
        Run.of(
            "audit",
            "--target-cmd=" + adapter,
            "--target-timeout=60",
            "--threads=1",
            "--only=mconf/length",
            "--max-trials=2",
            "--out=" + folder);

    assertThat(run.exitCode()).as(run.err()).isEqualTo(ExitCode.INCONCLUSIVE);
    assertThat(run.err()).doesNotContain("Warning");
    List<String> requests = Files.readAllLines(log);
    assertThat(fieldsByOp(requests))
        .containsOnlyKeys(fieldsByOp(REQUESTS).keySet())
        .allSatisfy(
            (op, fields) -> assertThat(fields).as(op).containsAll(fieldsByOp(REQUESTS).get(op)));
  }

  private static Map<String, Set<String>> fieldsByOp(List<String> requests) {
    return requests.stream()
        .collect(
            Collectors.groupingBy(
                request -> JsonShape.parse(request).get("op").asText(),
                Collectors.collectingAndThen(Collectors.toList(), JsonShape::of)));
  }
}
