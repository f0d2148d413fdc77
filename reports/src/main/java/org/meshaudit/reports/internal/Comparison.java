package org.meshaudit.reports.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.PropertyOutcome.State;
import org.meshaudit.games.SecurityProperty;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.PropertyResult;
import org.meshaudit.games.internal.run.Report;

/** Saved audits side by side as a Markdown table: a row for each property, a column for each. */
public final class Comparison {
  /** One audit, in Markdown. */
  private record Column(String heading, Map<String, String> cells, String verdict, String run) {}

  /** How one property stands in one audit. */
  private record Row(String property, State state, boolean claimed, long ran, long notRun) {
    static Row of(JsonField saved) {
      return new Row(
          saved.get("id").text(),
          saved.get("state").oneOf(State.values()),
          saved.get("claimed").flag(),
          saved.get("checks").items().size(),
          saved.get("notRun").items().size());
    }

    String cell() {
      return (state == State.BROKEN ? "**" + Words.of(state) + "**" : Words.of(state))
          + (state == State.UNBROKEN && notRun > 0
              ? " by " + ran + " of " + (ran + notRun) + " checks"
              : "")
          + (claimed ? "" : " (not claimed)");
    }
  }

  private Comparison() {}

  /**
   * Takes files, or the folders that hold them.
   *
   * @param known the built-in checks, by which a report of the first release is sorted into
   *     properties
   */
  public static String of(List<Path> reports, Supplier<List<Check>> known) {
    List<Column> columns =
        reports.stream()
            .map(path -> SavedAudit.read(path, "compare", root -> column(root, known)))
            .toList();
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

  private static Column column(JsonField root, Supplier<List<Check>> known) {
    List<Row> rows =
        root.optional("properties")
            .map(all -> all.items().stream().map(Row::of).toList())
            .orElseGet(() -> firstRelease(root, known.get()));
    Map<String, String> cells = new LinkedHashMap<>();
    rows.forEach(row -> cells.put(MarkdownReport.text(row.property()), row.cell()));
    boolean partial =
        rows.stream()
            .anyMatch(row -> row.claimed() && (row.state() == State.UNTESTED || row.notRun() > 0));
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

  /** That release knew no properties and no claims: every check that ran decided. */
  private static List<Row> firstRelease(JsonField root, List<Check> known) {
    Map<String, SecurityProperty> properties =
        known.stream().collect(Collectors.toMap(Check::id, Check::property));
    Map<SecurityProperty, List<Verdict>> verdicts = new HashMap<>();
    for (JsonField check : root.get("checks").items()) {
      String id = check.get("id").text();
      Verdict verdict = check.get("verdict").oneOf(Verdict.values());
      if (verdict != Verdict.NOT_APPLICABLE) {
        verdicts
            .computeIfAbsent(
                properties.getOrDefault(id, Check.usualProperty(id)), unused -> new ArrayList<>())
            .add(verdict);
      }
    }
    return PropertyResult.inOrder(Stream.empty()).stream()
        .map(
            property -> {
              List<Verdict> ran = verdicts.getOrDefault(property, List.of());
              long today = Collections.frequency(properties.values(), property);
              return new Row(
                  property.toString(),
                  Report.stateOf(ran),
                  true,
                  ran.size(),
                  Math.max(0, today - ran.size()));
            })
        .toList();
  }

  private static String verdict(JsonField root, boolean partial) {
    Verdict verdict = root.get("verdict").oneOf(Verdict.values());
    if (!root.optional("complete").map(JsonField::flag).orElse(true)) {
      return verdict == Verdict.FAIL ? "fail, and stopped early" : "stopped early";
    }
    return verdict + (verdict == Verdict.PASS && partial ? ", of what was tested" : "");
  }
}
