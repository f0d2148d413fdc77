package org.meshaudit.protocol.internal.mailbox;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.meshaudit.protocol.Bytes;

class EnvelopeTest {
  @Property(seed = "8", tries = 200)
  void roundTripsAtOneLength(
      @ForAll @IntRange(max = 255) int kind,
      @ForAll @LongRange(max = (1L << 48) - 1) long stampMs,
      @ForAll @Size(max = 111) byte[] content) {
    Envelope envelope = new Envelope(kind, stampMs, Bytes.of(content));

    assertThat(envelope.encode(120).length()).isEqualTo(120);
    assertThat(Envelope.parse(envelope.encode(120))).contains(envelope);
  }

  @Test
  void aLengthPastTheEndIsRefused() {
    Bytes full = new Envelope(Envelope.DIRECT, 5, Bytes.repeat(1, 111)).encode(120);
    for (int length = 0; length < full.length(); length++) {
      assertThat(Envelope.parse(full.slice(0, length))).isEmpty();
    }
  }
}
