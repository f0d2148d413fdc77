package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Identity;
import org.meshaudit.protocol.Link;
import org.meshaudit.protocol.PublicKey;
import org.meshaudit.protocol.Secret;
import org.meshaudit.protocol.ServiceData;
import org.meshaudit.protocol.Timing;
import org.meshaudit.protocol.internal.Letter;
import org.meshaudit.protocol.internal.Node;
import org.meshaudit.protocol.internal.Parts;
import org.meshaudit.protocol.internal.Streams;

class ReleasedTraceTest {
  @ParameterizedTest
  @ValueSource(strings = {"trace/mesh.pcapng", "trace/mesh.btsnoop"})
  void aDumpKeepsEveryFieldAndValueOfEveryLine(String capture) {
    assertThat(dump(capture))
        .zipSatisfy(
            Released.lines(capture + ".jsonl").stream().map(JsonShape::parse).toList(),
            (today, released) -> assertThat(today.properties()).containsAll(released.properties()));
  }

  @Test
  void theKeysOpenEveryTextOfTheirCapture() {
    List<String> keys = Released.lines("trace/mesh.keys");
    List<Identity> devices =
        keys.stream()
            .filter(line -> line.startsWith("device "))
            .map(ReleasedTraceTest::identity)
            .toList();
    List<PublicKey> everyone = devices.stream().map(Identity::publicKey).toList();
    List<JsonNode> heard = dump("trace/mesh.pcapng");
    List<Bytes> frames =
        heard.stream()
            .flatMap(
                line ->
                    ServiceData.DEFAULT.unwrap(Bytes.fromHex(line.get("data").asText())).stream())
            .toList();
    long endMs = heard.get(heard.size() - 1).get("micros").asLong() / 1000;

    List<String> opened = new ArrayList<>();
    for (int to = 0; to < devices.size(); to++) {
      Node node =
          Parts.hardened(Link.BLE).join(devices.get(to), Timing.DEFAULT, endMs, Streams.secure());
      everyone.stream().filter(key -> !key.equals(node.publicKey())).forEach(node::befriend);
      for (Letter letter : node.step(endMs, frames).delivered()) {
        opened.add(
            "message " + everyone.indexOf(letter.peer()) + " " + to + " " + letter.text().hex());
      }
    }

    assertThat(opened).hasSize(4).doesNotHaveDuplicates().isSubsetOf(keys);
  }

  @Test
  void aKeysFileKeepsItsKindsOfLine(@TempDir Path folder) throws IOException {
    Path keys = folder.resolve("mesh.keys");

    Run.of(
        "trace",
        "record",
        "--devices=2",
        "--minutes=2",
        "--seed=7",
        "--out=" + folder.resolve("mesh.pcapng"),
        "--keys=" + keys);

    List<String> released = Released.lines("trace/mesh.keys");
    assertThat(Files.readAllLines(keys)).startsWith(released.get(0));
    assertThat(kinds(Files.readAllLines(keys))).containsAll(kinds(released));
  }

  private static List<String> kinds(List<String> lines) {
    return lines.stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(" ", -1))
        .map(words -> words[0] + " in " + words.length + " words")
        .toList();
  }

  private static Identity identity(String line) {
    String[] words = line.split(" ", -1);
    return new Identity(
        new PublicKey(Bytes.fromHex(words[2])), Secret.of(Bytes.fromHex(words[3]).toArray()));
  }

  private static List<JsonNode> dump(String capture) {
    return Run.of("trace", "dump", Released.path(capture).toString())
        .out()
        .lines()
        .map(JsonShape::parse)
        .toList();
  }
}
