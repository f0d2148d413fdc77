package org.meshaudit.protocol.internal.mailbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ReplayWindowTest {
  @Property(seed = "7", tries = 30)
  void noStampIsAdmittedTwice(@ForAll long seed) {
    ReplayWindow window = new ReplayWindow();
    List<Long> admitted =
        new SplittableRandom(seed).longs(2000, 0, 1000).filter(window::admit).boxed().toList();

    assertThat(admitted).hasSizeGreaterThan(ReplayWindow.SIZE).doesNotHaveDuplicates();
  }

  @Test
  void aMessageIsLostOnlyOnceMoreThanAWindowHasOvertakenIt() {
    assertThat(overtakenBy(ReplayWindow.SIZE).admit(999)).isTrue();
    assertThat(overtakenBy(4 * ReplayWindow.SIZE).admit(999)).isFalse();
  }

  private static ReplayWindow overtakenBy(int count) {
    ReplayWindow window = new ReplayWindow();
    assertThat(LongStream.range(0, 500 + count).allMatch(i -> window.admit(2 * i))).isTrue();
    return window;
  }
}
