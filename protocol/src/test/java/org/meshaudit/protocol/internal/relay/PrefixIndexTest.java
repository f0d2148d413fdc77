package org.meshaudit.protocol.internal.relay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PrefixIndexTest {
  private record Item(int prefix, int number) {}

  /** jqwik's favourite keys, such as 0 and 1, crowd the prefixes into a few places. */
  @Property(seed = "1", tries = 100)
  void itFindsWhatAListWouldAfterAnyChanges(@ForAll long hashKey, @ForAll long seed) {
    Random random = new Random(seed);
    PrefixIndex<Item> index = new PrefixIndex<>(hashKey);
    List<Item> all = new ArrayList<>();
    for (int change = 0; change < 200; change++) {
      int prefix = random.nextBoolean() ? 2 + random.nextInt(20) : -1 - random.nextInt(20);
      if (all.isEmpty() || random.nextInt(5) < 3) {
        all.add(new Item(prefix, change));
        index.add(prefix, all.get(all.size() - 1));
      } else {
        Item gone = all.remove(random.nextInt(all.size()));
        index.remove(gone.prefix(), gone);
      }
      List<Item> found = new ArrayList<>();
      for (int at = index.first(prefix); at != PrefixIndex.NONE; at = index.after(at)) {
        found.add(index.at(at));
      }
      assertThat(found)
          .containsExactlyInAnyOrderElementsOf(
              all.stream().filter(item -> item.prefix() == prefix).toList());
    }
  }
}
