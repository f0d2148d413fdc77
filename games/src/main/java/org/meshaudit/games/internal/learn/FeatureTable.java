package org.meshaudit.games.internal.learn;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.meshaudit.games.strategy.Features;
import org.meshaudit.games.strategy.View;

/** The features of one view, by the name of their row. */
public final class FeatureTable implements Features.Sheet {
  private static final int[] NONE = new int[0];

  /** One counter. */
  public record Cell(String row, int index) {
    /** Returns what it counts, as the subject of a sentence. */
    @Override
    public String toString() {
      return row.replace("{i}", Integer.toString(index))
          .replace("{bit}", "bit " + index % 8 + " of byte " + index / 8);
    }
  }

  /** Hears of a counter that is not the same in two views. */
  @FunctionalInterface
  public interface Changes {
    void row(String name, int[] differences);
  }

  private final Map<String, int[]> rows = new LinkedHashMap<>();

  public static FeatureTable of(Features features, View view) {
    FeatureTable table = new FeatureTable();
    features.measure(view, table);
    return table;
  }

  @Override
  public int[] row(String name, int width) {
    int[] counters = rows.getOrDefault(name, NONE);
    if (counters.length < width) {
      counters = Arrays.copyOf(counters, width);
      rows.put(name, counters);
    }
    return counters;
  }

  public int get(Cell cell) {
    int[] counters = rows.getOrDefault(cell.row(), NONE);
    return cell.index() < counters.length ? counters[cell.index()] : 0;
  }

  /** Gives each row that differs, with this table's counters less those of {@code other}. */
  public void minus(FeatureTable other, Changes changes) {
    Set<String> names = new LinkedHashSet<>(rows.keySet());
    names.addAll(other.rows.keySet());
    for (String name : names) {
      int[] mine = rows.getOrDefault(name, NONE);
      int[] theirs = other.rows.getOrDefault(name, NONE);
      if (!Arrays.equals(mine, theirs)) {
        int[] differences = Arrays.copyOf(mine, Math.max(mine.length, theirs.length));
        for (int i = 0; i < theirs.length; i++) {
          differences[i] -= theirs[i];
        }
        changes.row(name, differences);
      }
    }
  }
}
