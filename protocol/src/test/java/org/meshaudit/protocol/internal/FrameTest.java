package org.meshaudit.protocol.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.Link;

class FrameTest {
  @ParameterizedTest
  @EnumSource(Link.class)
  void aMessageHasExactlyOneLength(Link link) {
    Bytes longer = new Frame(Frame.Kind.MESSAGE, Bytes.repeat(9, link.frameBytes())).encode();
    for (int length = 0; length <= longer.length(); length++) {
      assertThat(Frame.parse(longer.slice(0, length), link).isPresent())
          .isEqualTo(length == link.frameBytes());
    }
  }

  @Test
  void onlyThreeFirstBytesAreKnown() {
    assertThat(
            IntStream.range(0, 256)
                .filter(first -> Frame.parse(Bytes.repeat(first, 241), Link.BLE).isPresent()))
        .containsExactly(0x11, 0x12, 0x13);
  }

  @Property(seed = "4", tries = 100)
  void digestsAndRequestsRoundTrip(@ForAll boolean digest, @ForAll @Size(max = 186) byte[] body) {
    Frame frame = new Frame(digest ? Frame.Kind.DIGEST : Frame.Kind.REQUEST, Bytes.of(body));

    assertThat(Frame.parse(frame.encode(), Link.BLE_COMPACT)).contains(frame);
  }
}
