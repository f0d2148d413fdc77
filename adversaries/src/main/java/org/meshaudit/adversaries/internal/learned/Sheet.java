package org.meshaudit.adversaries.internal.learned;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.meshaudit.games.strategy.View;

/** The features of one view. What is absent counts as 0. */
final class Sheet {
  private static final int[] NONE = new int[0];

  private final Map<Lens.Row, int[]> rows = new LinkedHashMap<>();

  static Sheet of(Lens lens, View view) {
    Sheet sheet = new Sheet();
    lens.look(view, sheet);
    return sheet;
  }

  /** Returns the counters of a row, at least {@code width} of them, to be added to. */
  int[] counters(Lens.Row row, int width) {
    int[] counters = get(row);
    if (counters.length < width) {
      counters = Arrays.copyOf(counters, width);
      rows.put(row, counters);
    }
    return counters;
  }

  int[] get(Lens.Row row) {
    return rows.getOrDefault(row, NONE);
  }

  int get(Lens.Row row, int index) {
    int[] counters = get(row);
    return index < counters.length ? counters[index] : 0;
  }

  Set<Lens.Row> rows() {
    return rows.keySet();
  }
}
