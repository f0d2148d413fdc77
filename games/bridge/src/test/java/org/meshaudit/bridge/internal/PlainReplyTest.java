package org.meshaudit.bridge.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PlainReplyTest {
  private static final String NOISE = "\"\\,:[]{} \r\t0aFgn\0\u00b0";

  /** As Node, Python and Go write them. */
  static Stream<Arguments> replies() {
    return Stream.of(
        Arguments.of(ReplyReader.ACCEPTED, "{}\r"),
        Arguments.of(ReplyReader.PUBLIC_KEY, "{'publicKey': '09aF'}"),
        Arguments.of(ReplyReader.STEP, "{}"),
        Arguments.of(ReplyReader.STEP, "{'broadcast':['','00ff'],'sent':[],'delivered':[]}"),
        Arguments.of(
            ReplyReader.STEP, "{'sent': [{'to': '01', 'text': '02', 'ciphertext': '03'}]}"),
        Arguments.of(
            ReplyReader.STEP,
            "{'broadcast':null,'delivered':[{'ciphertext':'','from':'01','text':'02'},"
                + "{'from':'04','text':'05','ciphertext':'06'}]}"),
        Arguments.of(ReplyReader.STEP, "{'broadcast':['01'],'broadcast':['02']}"));
  }

  @ParameterizedTest
  @MethodSource("replies")
  <T> void itTakesUsualRepliesAndAgreesWithJacksonOnAllOneEditAway(
      ReplyReader<T> reader, String reply) {
    String usual = reply.replace('\'', '"');

    assertThat(reader.plain().apply(usual.getBytes(ISO_8859_1))).isPresent();
    for (String edited : edits(usual)) {
      byte[] line = edited.getBytes(ISO_8859_1);
      reader
          .plain()
          .apply(line)
          .ifPresent(
              read ->
                  assertThat(read)
                      .as(edited)
                      .isEqualTo(reader.general().apply(JsonFields.parse(line))));
    }
  }

  private static List<String> edits(String line) {
    List<String> edits = new ArrayList<>();
    for (int at = 0; at <= line.length(); at++) {
      String before = line.substring(0, at);
      String after = line.substring(Math.min(at + 1, line.length()));
      edits.add(before);
      edits.add(before + after);
      for (int i = 0; i < NOISE.length(); i++) {
        edits.add(before + NOISE.charAt(i) + after);
        edits.add(before + NOISE.charAt(i) + line.substring(at));
      }
    }
    return edits;
  }
}
