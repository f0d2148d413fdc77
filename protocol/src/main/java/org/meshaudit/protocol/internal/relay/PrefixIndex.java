package org.meshaudit.protocol.internal.relay;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Finds things by the prefix of a message's id, which several may share. It probes linearly in an
 * array of prefixes, so a search that fails reads no object. Relays spend most of their time here.
 */
final class PrefixIndex<T> {
  static final int NONE = -1;

  private static final int FIRST_SIZE = 16;

  private final long multiplier;
  private int[] prefixes = new int[FIRST_SIZE];
  private @Nullable Object[] items = new Object[FIRST_SIZE];
  private int size;

  /** Takes a secret {@code hashKey}, so that nobody can aim many prefixes at one place. */
  PrefixIndex(long hashKey) {
    multiplier = hashKey | 1;
  }

  /** Returns the place of the first item with this prefix, or {@link #NONE}. */
  int first(int prefix) {
    return search(home(key(prefix)), key(prefix));
  }

  /** Returns the place of the next item with the same prefix, or {@link #NONE}. */
  int after(int place) {
    return search(following(place), prefixes[place]);
  }

  @SuppressWarnings("unchecked") // Only add() puts anything there.
  T at(int place) {
    return (T) requireNonNull(items[place]);
  }

  void add(int prefix, T item) {
    if (++size > prefixes.length / 2) {
      grow();
    }
    put(key(prefix), item);
  }

  /** Takes an item that is there. Later ones move up, so that no search stops short of them. */
  void remove(int prefix, T item) {
    int hole = first(prefix);
    while (items[hole] != item) {
      hole = after(hole);
    }
    int mask = prefixes.length - 1;
    for (int place = following(hole); prefixes[place] != 0; place = following(place)) {
      if (((place - home(prefixes[place])) & mask) >= ((place - hole) & mask)) {
        prefixes[hole] = prefixes[place];
        items[hole] = items[place];
        hole = place;
      }
    }
    prefixes[hole] = 0;
    items[hole] = null;
    size--;
  }

  private int search(int from, int key) {
    for (int place = from; prefixes[place] != 0; place = following(place)) {
      if (prefixes[place] == key) {
        return place;
      }
    }
    return NONE;
  }

  private void put(int key, @Nullable Object item) {
    int place = home(key);
    while (prefixes[place] != 0) {
      place = following(place);
    }
    prefixes[place] = key;
    items[place] = item;
  }

  private void grow() {
    int[] oldPrefixes = prefixes;
    @Nullable Object[] oldItems = items;
    prefixes = new int[2 * oldPrefixes.length];
    items = new Object[prefixes.length];
    for (int place = 0; place < oldPrefixes.length; place++) {
      if (oldPrefixes[place] != 0) {
        put(oldPrefixes[place], oldItems[place]);
      }
    }
  }

  private int following(int place) {
    return (place + 1) & (prefixes.length - 1);
  }

  /** Multiply-shift hashing: the top bits of the product. */
  private int home(int key) {
    return (int) ((key * multiplier) >>> (Long.numberOfLeadingZeros(prefixes.length) + 1));
  }

  /** Zero marks a free place, so the prefixes 0 and 1 count as one. */
  private static int key(int prefix) {
    return prefix == 0 ? 1 : prefix;
  }
}
