package org.meshaudit.protocol.internal.cipher;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meshaudit.protocol.PublicKey;

/** Keys by id, in a table whose search does as much for an unknown id as for a known one. */
public final class KeyRing implements Signcryption.Senders {
  private final List<PublicKey> keys = new ArrayList<>();
  private long[] ids = {};

  /** Returns whether the key's id was new. */
  public boolean add(PublicKey key) {
    KeyId id = KeyId.of(key);
    if (has(id)) {
      return false;
    }
    int below = floor(id);
    int at = ids.length > 0 && ids[below] < id.value() ? below + 1 : 0;
    long[] longer = new long[ids.length + 1];
    System.arraycopy(ids, 0, longer, 0, at);
    System.arraycopy(ids, at, longer, at + 1, ids.length - at);
    longer[at] = id.value();
    ids = longer;
    keys.add(at, key);
    return true;
  }

  public void remove(KeyId id) {
    if (has(id)) {
      int at = floor(id);
      long[] shorter = new long[ids.length - 1];
      System.arraycopy(ids, 0, shorter, 0, at);
      System.arraycopy(ids, at + 1, shorter, at, shorter.length - at);
      ids = shorter;
      keys.remove(at);
    }
  }

  public boolean has(KeyId id) {
    return ids.length > 0 && ids[floor(id)] == id.value();
  }

  public List<PublicKey> all() {
    return List.copyOf(keys);
  }

  public int size() {
    return ids.length;
  }

  @Override
  public Optional<PublicKey> find(KeyId id) {
    return has(id) ? nearest(id) : Optional.empty();
  }

  @Override
  public Optional<PublicKey> nearest(KeyId id) {
    return keys.isEmpty() ? Optional.empty() : Optional.of(keys.get(floor(id)));
  }

  /** Returns the place of the highest id up to this one, or 0. It never stops early. */
  private int floor(KeyId id) {
    int at = 0;
    for (int left = ids.length; left > 1; left -= left / 2) {
      at += ids[at + left / 2] <= id.value() ? left / 2 : 0;
    }
    return at;
  }
}
