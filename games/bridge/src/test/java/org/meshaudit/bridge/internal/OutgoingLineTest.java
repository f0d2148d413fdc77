package org.meshaudit.bridge.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.meshaudit.protocol.Bytes;

class OutgoingLineTest {
  @Property(seed = "1", tries = 100)
  void jacksonReadsBackWhatWasWrittenOnOneLine(
      @ForAll String text, @ForAll long number, @ForAll @Size(max = 4) List<byte[]> arrays)
      throws IOException {
    List<Bytes> frames = arrays.stream().map(Bytes::of).toList();
    OutgoingLine line =
        new OutgoingLine()
            .texts("texts", List.of(text, "[", "\n\""))
            .number("number", number)
            .frames("frames", frames)
            .objects(
                "objects",
                frames.stream().map(each -> new OutgoingLine().bytes("in", each)).toList());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    line.writeTo(out);
    JsonFields read = JsonFields.parse(out.toByteArray());

    assertThat(out.size()).isEqualTo(line.length());
    assertThat(out.toString(UTF_8)).endsWith("\n").containsOnlyOnce("\n");
    assertThat(read.texts("texts")).containsExactly(text, "[", "\n\"");
    assertThat(read.whole("number", Long.MIN_VALUE, Long.MAX_VALUE)).isEqualTo(number);
    assertThat(read.frames("frames")).isEqualTo(frames);
    assertThat(read.objects("objects", each -> each.bytes("in"))).isEqualTo(frames);
  }
}
