package org.meshaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Selecting by property, claims, and conversations from files. */
class PropertyOptionsTest {
  private static final String ACKNOWLEDGED =
      """
      meshaudit-conversation 1
      property receiver
      honest Alice Bob Carol
      listener Eve
      link Alice Bob Carol
      write Alice Bob or Carol
      """;

  @TempDir Path out;

  private Run audit(String... arguments) {
    return Run.of(
        Stream.concat(Stream.of("audit", "--seed=7", "--out=" + out), Stream.of(arguments))
            .toArray(String[]::new));
  }

  private JsonNode property(String id) throws IOException {
    JsonNode all =
        new ObjectMapper().readTree(out.resolve("report.json").toFile()).get("properties");
    return StreamSupport.stream(all.spliterator(), false)
        .filter(each -> each.get("id").asText().equals(id))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aBrokenPropertyDecidesOnlyIfItIsClaimed() throws IOException {
    String[] checks = {"--target=paper", "--only=mint/truncation", "--only=replay/after-expiry"};
    assertThat(audit(checks).exitCode()).isEqualTo(1);

    assertThat(audit(checks[0], checks[1], checks[2], "--claims=Authenticity").exitCode()).isZero();
    assertThat(property("replay").get("state").asText()).isEqualTo("broken");
    assertThat(property("replay").get("claimed").asBoolean()).isFalse();
    assertThat(property("authenticity").get("notRun").toString()).contains("mint/forwarding");
    assertThat(property("content").get("state").asText()).isEqualTo("untested");
  }

  @Test
  void aPropertySelectsItsChecks() throws IOException {
    assertThat(audit("--target=flood", "--only=expiry").exitCode()).isZero();
    assertThat(property("expiry").get("checks").toString()).contains("expiry/hand-back");
    assertThat(property("replay").get("checks")).isEmpty();
  }

  @Test
  void aMisspeltClaimIsBadUsage() {
    Run run = audit("--claims=reciever");

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("receiver");
  }

  @Test
  void aConversationFailsTheFlawAndPassesTheProtocolHoweverItIsSaved() throws IOException {
    Path file =
        Files.writeString(
            out.resolve("Ack.txt"),
            ACKNOWLEDGED.toUpperCase(Locale.ROOT).replace("\n", "\r\n"),
            StandardCharsets.UTF_16);

    assertThat(audit("--target=acknowledgement", "--conversation=" + file).exitCode()).isEqualTo(1);
    assertThat(property("receiver").get("checks").toString()).isEqualTo("[\"conversation/ack\"]");
    assertThat(audit("--conversation=" + file).exitCode()).isZero();
  }

  @Test
  void anIllegalConversationIsRefusedAtItsLine() throws IOException {
    Path file =
        Files.writeString(out.resolve("bad.txt"), ACKNOWLEDGED + "write Alice Bob or nothing\n");
    Run run = audit("--conversation=" + file);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("bad.txt, line 7").doesNotContain("\tat ");
  }

  @Test
  void stateAcrossResetsIsNoLeakOnAnyHop() {
    Run run =
        audit(
            "--target=masked-state",
            "--threads=1",
            "--epsilon=0.3",
            "--only=hybrid/*",
            "--only=coupled/decryption*");

    assertThat(run.exitCode()).as(run.out()).isZero();
    assertThat(run.out()).containsPattern("coupled/decryption +not tested");
  }
}
