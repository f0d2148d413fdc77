package org.meshaudit.bridge.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class LinesTest {
  @Property(seed = "1", tries = 100)
  void linesSurviveAnyChunking(
      @ForAll @Size(max = 5) List<@IntRange(min = 1, max = 70_000) Integer> lengths,
      @ForAll @IntRange(min = 100, max = 100_000) int chunk)
      throws IOException {
    List<String> written =
        lengths.stream().map(n -> Character.toString('a' + n % 26).repeat(n)).toList();
    InputStream in =
        new ByteArrayInputStream(String.join("\n", written).getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] into, int at, int most) {
            return super.read(into, at, Math.min(most, chunk));
          }
        };
    Lines lines = new Lines(in, 1);
    for (String line : written) {
      assertThat(new String(lines.next().orElseThrow(), UTF_8)).isEqualTo(line);
    }
    assertThat(lines.next()).isEmpty();
  }

  @Test
  void theLimitIsExact() throws IOException {
    String longest = "x".repeat(1 << 20);
    Lines lines =
        new Lines(new ByteArrayInputStream((longest + "\n" + longest + "x\n").getBytes(UTF_8)), 1);

    assertThat(lines.next().orElseThrow()).hasSize(1 << 20);
    assertThatThrownBy(lines::next).hasMessageContaining("limit of 1 MiB");
  }
}
