package org.meshaudit.games.internal.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.strategy.Recording;
import org.meshaudit.protocol.Bytes;

class CarriersTest {
  @Property(seed = "1", tries = 300)
  void fragmentsOfAnySizeAreFoundAmongOtherFramesAndRewritten(
      @ForAll long seed,
      @ForAll @IntRange(min = 8, max = 200) int length,
      @ForAll @IntRange(min = 8, max = 90) int size) {
    Coins coins = Coins.of(seed);
    Bytes ciphertext = Coins.bytes(coins, length);
    List<Bytes> fragments = cut(ciphertext, size);
    List<Bytes> aired = new ArrayList<>(fragments);
    aired.add(0, Bytes.concat(Coins.bytes(coins, 20), ciphertext.slice(0, 7)));

    assertThat(Carriers.of(ciphertext, aired)).isEqualTo(fragments);
    assertThat(Carriers.holdAll(ciphertext, aired)).isTrue();
    assertThat(Carriers.holdAll(ciphertext, aired.subList(0, aired.size() - 1))).isFalse();
    Bytes other = Coins.bytes(coins, length);
    assertThat(Carriers.rewriting(new Recording(fragments, ciphertext)).apply(other))
        .isEqualTo(cut(other, size));
  }

  private static List<Bytes> cut(Bytes ciphertext, int size) {
    return IntStream.iterate(0, at -> at < ciphertext.length(), at -> at + size)
        .mapToObj(
            at ->
                Bytes.concat(
                    Bytes.of((byte) at),
                    ciphertext.slice(at, Math.min(ciphertext.length(), at + size))))
        .toList();
  }
}
