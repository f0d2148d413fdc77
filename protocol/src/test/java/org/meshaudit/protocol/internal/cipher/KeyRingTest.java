package org.meshaudit.protocol.internal.cipher;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

class KeyRingTest {
  @Property(seed = "1", tries = 100)
  void itFindsWhatASetWouldAndFetchesSomeKeyForAnyId(
      @ForAll @Size(max = 60) List<@IntRange(max = 20) Integer> toggled) {
    KeyRing ring = new KeyRing();
    Set<PublicKey> set = new HashSet<>();
    for (int fill : toggled) {
      PublicKey key = new PublicKey(Bytes.repeat(fill, 64));
      KeyId id = KeyId.of(key);
      assertThat(ring.find(id)).isEqualTo(Optional.of(key).filter(set::contains));
      assertThat(ring.nearest(id).isPresent()).isEqualTo(!set.isEmpty());
      assertThat(ring.add(key)).isEqualTo(!set.contains(key));
      if (!set.add(key)) {
        ring.remove(id);
        set.remove(key);
      }
    }
    assertThat(ring.all()).containsExactlyInAnyOrderElementsOf(set);
  }
}
