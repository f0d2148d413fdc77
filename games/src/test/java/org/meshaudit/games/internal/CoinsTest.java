package org.meshaudit.games.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CoinsTest {
  @Property(seed = "1", tries = 50)
  void aForkDependsOnItsLabelAndNotOnWhatWasDrawn(@ForAll long seed, @ForAll String label) {
    Coins drawn = Coins.of(seed);
    long first = drawn.nextLong();
    assertThat(drawn.fork(label).nextLong())
        .isEqualTo(Coins.of(seed).fork(label).nextLong())
        .isNotEqualTo(first)
        .isNotEqualTo(drawn.fork(label + "x").nextLong());
  }

  @Test
  void boundedDrawsAreUniform() {
    Coins coins = Coins.of(1);
    long[] counts = new long[7];
    IntStream.range(0, 7000).forEach(i -> counts[coins.nextInt(3, 10) - 3]++);
    double[] expected = new double[7];
    Arrays.fill(expected, 1000);
    assertThat(
            new org.apache.commons.math3.stat.inference.ChiSquareTest()
                .chiSquareTest(expected, counts))
        .isGreaterThan(0.001);
  }
}
