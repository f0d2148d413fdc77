package org.meshaudit.games.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class ShrinkerTest {
  @Property(seed = "1", tries = 100)
  void keepsJustTheItemsThatAreNeeded(
      @ForAll @Size(min = 1, max = 4) Set<@IntRange(max = 99) Integer> needed) {
    Shrinker<List<Integer>> shrinker =
        new Shrinker<>(
            IntStream.range(0, 100).boxed().toList(), kept -> kept.containsAll(needed), 200);
    shrinker.drop(kept -> kept, (before, kept) -> kept);
    assertThat(shrinker.smallest()).containsExactlyInAnyOrderElementsOf(needed);
  }

  @Property(seed = "2", tries = 100)
  void findsTheLeastNumberThatFailsInFewAttempts(@ForAll @IntRange(min = 1, max = 5000) int least) {
    Shrinker<Integer> shrinker = new Shrinker<>(5000, number -> number >= least, 14);
    shrinker.lower(1, 5000, (before, number) -> number);
    assertThat(shrinker.smallest()).isEqualTo(least);
  }
}
