package org.meshaudit.reports.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Rows of text in aligned columns. */
public final class Table {
  private final String alignment;
  private final List<List<String>> rows = new ArrayList<>();

  /** Takes a letter for each column: {@code l} to align it left, {@code r} right. */
  public Table(String alignment) {
    this.alignment = alignment;
  }

  public Table row(Object... cells) {
    rows.add(Arrays.stream(cells).map(cell -> Plain.line(cell.toString())).toList());
    return this;
  }

  @Override
  public String toString() {
    int[] widths =
        IntStream.range(0, alignment.length())
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    StringBuilder out = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        String gap = " ".repeat(widths[column] - cell.length());
        line.append(alignment.charAt(column) == 'r' ? gap + cell : cell + gap).append("  ");
      }
      out.append(line.toString().stripTrailing()).append('\n');
    }
    return out.toString();
  }
}
