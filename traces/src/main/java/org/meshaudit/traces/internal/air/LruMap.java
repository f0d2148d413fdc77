package org.meshaudit.traces.internal.air;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A map that forgets the entry unused for longest when full, so that no capture can exhaust the
 * heap.
 */
final class LruMap<K, V> {
  private static final int CAPACITY = 4096;

  private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
  private final Runnable onForget;

  LruMap(Runnable onForget) {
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
    if (entries.put(key, value) != null) {
      onForget.run();
    } else if (entries.size() > CAPACITY) {
      forget(entries.keySet().iterator().next());
    }
  }

  void forget(K key) {
    if (remove(key) != null) {
      onForget.run();
    }
  }

  void forgetAll() {
    List.copyOf(entries.keySet()).forEach(this::forget);
  }
}
