package org.meshaudit.traces.internal.air;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A map that forgets the entry unused for longest when full, so that no capture can exhaust the
 * heap.
 */
final class LruMap<K, V> {
  private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
  private final int capacity;
  private final Consumer<V> onForget;

  LruMap(int capacity, Consumer<V> onForget) {
    this.capacity = capacity;
    this.onForget = onForget;
  }

  @Nullable V get(K key) {
    return entries.get(key);
  }

  @Nullable V remove(K key) {
    return entries.isEmpty() ? null : entries.remove(key);
  }

  /** Replacing an entry counts as forgetting it. */
  void put(K key, V value) {
    V replaced = entries.put(key, value);
    if (replaced != null) {
      onForget.accept(replaced);
    } else if (entries.size() > capacity) {
      forget(entries.keySet().iterator().next());
    }
  }

  void forgetAll() {
    List.copyOf(entries.keySet()).forEach(this::forget);
  }

  private void forget(K key) {
    V forgotten = remove(key);
    if (forgotten != null) {
      onForget.accept(forgotten);
    }
  }
}
