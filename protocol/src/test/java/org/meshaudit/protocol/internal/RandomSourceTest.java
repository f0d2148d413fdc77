package org.meshaudit.protocol.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Positive;

class RandomSourceTest {
  @Property(seed = "1", tries = 300)
  void itDrawsWhatTheJdkDrawsFromTheSameBits(
      @ForAll long seed, @ForAll @Positive int intBound, @ForAll @Positive long longBound) {
    SplittableRandom jdk = new SplittableRandom(seed);
    SplittableRandom bits = new SplittableRandom(seed);
    RandomSource source = RandomSource.of(bits::nextLong, bits::nextInt);
    byte[] expected = new byte[intBound % 40];
    byte[] actual = new byte[expected.length];
    jdk.nextBytes(expected);
    source.nextBytes(actual);

    assertThat(actual).isEqualTo(expected);
    assertThat(source.nextInt(intBound)).isEqualTo(jdk.nextInt(intBound));
    assertThat(source.nextLong(longBound)).isEqualTo(jdk.nextLong(longBound));
  }
}
