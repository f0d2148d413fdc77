package org.meshaudit.protocol.internal.mailbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;

class SpansTest {
  private static final long HOUR_MS = 3_600_000;

  @Property(seed = "1", tries = 100)
  void nothingThatWasAddedIsLostAndTheBoundHolds(
      @ForAll @Size(max = 200) List<@LongRange(max = (1L << 48) - 1) Long> stamps) {
    Spans spans = stamps.stream().reduce(Spans.NONE, Spans::with, (a, b) -> a.union(b, 0));

    assertThat(stamps).allMatch(spans::contains);
    assertThat(spans.spans()).hasSizeLessThanOrEqualTo(Spans.BOUND);
  }

  @Property(seed = "2", tries = 50)
  void theGapThatAJumpLeavesOutlastsThoseOfAConversation(
      @ForAll @IntRange(min = 1, max = 10_000) int hours) {
    Spans spans = Spans.NONE;
    for (int turn = 0; turn < 200; turn++) {
      spans = spans.with(30_000L * turn + (turn < 100 ? 0 : hours * HOUR_MS));
    }

    assertThat(spans.within(3_000_000, 3_000_000 + hours * HOUR_MS - 1)).isEqualTo(Spans.NONE);
  }
}
