package org.meshaudit.search.internal.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where each short piece was first seen. A flood holds a million, so none is boxed. */
final class PieceIndex<T> {
  private long[] pieces = new long[256];
  private List<@Nullable T> sources = empty(pieces.length);
  private int size;

  @Nullable T get(long piece) {
    return sources.get(slot(piece));
  }

  /** Returns the earlier source, if there is one. */
  @Nullable T putIfAbsent(long piece, T source) {
    int slot = slot(piece);
    T earlier = sources.get(slot);
    if (earlier == null) {
      pieces[slot] = piece;
      sources.set(slot, source);
      if (2 * ++size > pieces.length) {
        grow();
      }
    }
    return earlier;
  }

  private int slot(long piece) {
    int slot = (int) ((piece * 0x9e3779b97f4a7c15L) >>> 32) & (pieces.length - 1);
    while (sources.get(slot) != null && pieces[slot] != piece) {
      slot = (slot + 1) & (pieces.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] oldPieces = pieces;
    List<@Nullable T> oldSources = sources;
    pieces = new long[4 * oldPieces.length];
    sources = empty(pieces.length);
    size = 0;
    for (int slot = 0; slot < oldPieces.length; slot++) {
      T source = oldSources.get(slot);
      if (source != null) {
        putIfAbsent(oldPieces[slot], source);
      }
    }
  }

  private List<@Nullable T> empty(int slots) {
    return new ArrayList<>(Collections.<@Nullable T>nCopies(slots, null));
  }
}
