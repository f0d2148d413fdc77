package org.meshaudit.search.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class DepthTest {
  @Property(seed = "1", tries = 100)
  void everyThemeGoesDeepOnceEarlyOnAndThenTheyTakeTurns(
      @ForAll @IntRange(min = 1, max = 20) int themes, @ForAll @IntRange(max = 19) int first) {
    assertThat(deep(Depth.samplesFor(themes), themes, first))
        .containsExactlyInAnyOrderElementsOf(IntStream.range(0, themes).boxed().toList());
    List<Integer> all = deep(808, themes, first);
    assertThat(all)
        .containsExactlyElementsOf(
            IntStream.range(0, 100).mapToObj(turn -> (first + turn) % themes).toList());
  }

  private static List<Integer> deep(int samples, int themes, int first) {
    return IntStream.range(0, samples)
        .mapToObj(sample -> Depth.of(sample, themes, first))
        .filter(Depth::isDeep)
        .map(Depth::theme)
        .toList();
  }
}
