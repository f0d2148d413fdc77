package org.meshaudit.search.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.meshaudit.games.internal.Coins;

class PieceIndexTest {
  @Property(seed = "1", tries = 20)
  void itKeepsWhatAMapKeeps(@ForAll long seed) {
    Coins coins = Coins.of(seed);
    PieceIndex<Integer> index = new PieceIndex<>();
    Map<Long, Integer> map = new HashMap<>();
    for (int i = 0; i < 3_000; i++) {
      long piece = coins.nextLong(2_000) << (8 * coins.nextInt(4));
      assertThat(index.get(piece)).isEqualTo(map.get(piece));
      assertThat(index.putIfAbsent(piece, i)).isEqualTo(map.putIfAbsent(piece, i));
    }
  }
}
