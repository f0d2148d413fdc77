package org.meshaudit.reports.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.meshaudit.games.PropertyOutcome.State;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.BadInputException;

/** Saved audits side by side as a Markdown table: a row for each property, a column for each. */
public final class Comparison {
  /** One audit, in Markdown. */
  private record Column(String heading, Map<String, String> cells, String verdict, String run) {}

  private Comparison() {}

  /** Takes files, or the folders that hold them. */
  public static String of(List<Path> reports) {
    List<Column> columns =
        reports.stream().map(path -> SavedAudit.read(path, "compare", Comparison::column)).toList();
    StringBuilder out =
        new StringBuilder(MarkdownReport.header(cells("Property", columns, Column::heading)));
    columns.stream()
        .flatMap(column -> column.cells().keySet().stream())
        .distinct()
        .map(id -> cells(id, columns, each -> each.cells().getOrDefault(id, Words.NOT_TESTED)))
        .forEach(row -> out.append(MarkdownReport.row(row)));
    return out
        + MarkdownReport.row(cells("**Verdict**", columns, Column::verdict))
        + MarkdownReport.row(cells("Audited", columns, Column::run));
  }

  private static List<String> cells(
      String first, List<Column> columns, Function<Column, String> cell) {
    List<String> cells = new ArrayList<>(List.of(first));
    columns.stream().map(cell).forEach(cells::add);
    return cells;
  }

  private static Column column(JsonField root) {
    if (root.get("properties").isAbsent()) {
      throw new BadInputException("it is from a release that knew no properties. Audit again.");
    }
    Map<String, String> cells = new LinkedHashMap<>();
    boolean partial = false;
    for (JsonField property : root.get("properties").items()) {
      State state = property.get("state").oneOf(State.values());
      boolean claimed = property.get("claimed").flag();
      int ran = property.get("checks").items().size();
      int notRun = property.get("notRun").items().size();
      partial |= claimed && (state == State.UNTESTED || notRun > 0);
      cells.put(
          MarkdownReport.text(property.get("id").text()),
          (state == State.BROKEN ? "**" + Words.of(state) + "**" : Words.of(state))
              + (state == State.UNBROKEN && notRun > 0
                  ? " by " + ran + " of " + (ran + notRun) + " checks"
                  : "")
              + (claimed ? "" : " (not claimed)"));
    }
    String label = root.get("identity").get("label").text();
    return new Column(
        MarkdownReport.text(
            root.get("target").text() + (label.isEmpty() ? "" : " (" + label + ")")),
        cells,
        verdict(root, partial),
        MarkdownReport.text(
            String.join(
                ", ",
                root.get("run").get("finished").text().replaceFirst("T.*", ""),
                root.get("profile").text(),
                "epsilon " + Numbers.exact(root.get("epsilon").number()))));
  }

  private static String verdict(JsonField root, boolean partial) {
    Verdict verdict = root.get("verdict").oneOf(Verdict.values());
    if (!root.get("complete").flag()) {
      return verdict == Verdict.FAIL ? "fail, and stopped early" : "stopped early";
    }
    return verdict + (verdict == Verdict.PASS && partial ? ", of what was tested" : "");
  }
}
