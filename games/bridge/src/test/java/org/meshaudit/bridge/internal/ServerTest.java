package org.meshaudit.bridge.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.internal.run.Catalogue;

class ServerTest {
  private static final String JOIN =
      "{'op':'join','device':7,'seed':'"
          + "Ab".repeat(32)
          + "','now':0,'sendRateMs':400,'digestIntervalMs':200,'keepMs':5000}";

  @Test
  void aBadRequestGetsAnErrorAndTheNextIsServed() {
    assertThat(
            serve(
                "nonsense",
                "{'op':'dance'}",
                "{'op':'step','device':0,'now':100}",
                JOIN.replace("AbAb'", "'"),
                "{'op':'reset','later':1}"))
        .containsExactly(
            "{'error':'the line is not one JSON object in UTF-8'}",
            "{'error':'there is no op 'dance''}",
            "{'error':'device 0 has not joined'}",
            "{'error':''seed' must have 32 bytes, not 30'}",
            "{}");
  }

  @Test
  void aMalformedKeyIsRefusedAndResetForgetsTheDevice() {
    String step = "{'op':'step','device':7,'now':100}";

    List<String> replies =
        serve(JOIN, "{'op':'befriend','device':7,'publicKey':'01'}", step, "{'op':'reset'}", step);

    assertThat(replies.get(0)).matches("\\{'publicKey':'[0-9a-f]{128}'}");
    assertThat(replies.get(1)).startsWith("{'refused':");
    assertThat(replies.get(2)).startsWith("{'broadcast':[").endsWith("'sent':[],'delivered':[]}");
    assertThat(replies.get(4)).contains("has not joined");
  }

  @Test
  void theOptionalOpsAreListedAndServed() {
    List<String> replies =
        serve(
            "{'op':'hello','version':1}",
            JOIN,
            "{'op':'restart','device':7,'now':100}",
            "{'op':'unwrap','device':7,'ciphertext':'01'}",
            "{'op':'wrap','device':7,'to':'01','inner':'02'}",
            "{'op':'restart','device':8,'now':100}");

    assertThat(replies.get(0)).endsWith("'ops':['restart','unwrap','wrap']}");
    assertThat(replies.get(2)).isEqualTo("{}");
    assertThat(replies.subList(3, 5)).allMatch(reply -> reply.startsWith("{'refused':"));
    assertThat(replies.get(5)).contains("has not joined");
  }

  private static List<String> serve(String... requests) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    byte[] in = String.join("\r\n", requests).replace('\'', '"').getBytes(UTF_8);
    Server.serve(Catalogue.load().target("hardened"), new ByteArrayInputStream(in), out);
    return out.toString(UTF_8).replace('"', '\'').lines().toList();
  }
}
