package org.meshaudit.reports.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.Report;

/**
 * The result of a command that applies rules and plays no game, such as {@code trace check}.
 *
 * @param command the command, without "meshaudit"
 * @param subject what was examined
 * @param notes paragraphs on what was seen, and on what the verdict does not mean
 * @param timeLine who could be followed, if the rules ask that
 */
public record RuleReport(
    String command, String subject, List<Item> items, List<String> notes, TimeLine timeLine) {
  public RuleReport(String command, String subject, List<Item> items, List<String> notes) {
    this(command, subject, items, notes, TimeLine.NONE);
  }

  /**
   * One rule.
   *
   * @param facts numbers, strings, or lists of them or of maps, for the JSON
   * @param mend how a breach of it is mended; may be empty
   */
  public record Item(
      String id,
      Verdict verdict,
      String description,
      String finding,
      Map<String, Object> facts,
      String mend) {
    public Item(
        String id, Verdict verdict, String description, String finding, Map<String, Object> facts) {
      this(id, verdict, description, finding, facts, "");
    }

    /** Returns this without the lists of maps, which only the JSON has room for. */
    public Item brief() {
      Map<String, Object> plain = new HashMap<>(facts);
      plain
          .values()
          .removeIf(
              fact ->
                  fact instanceof List<?> list && list.stream().anyMatch(Map.class::isInstance));
      return new Item(id, verdict, description, finding, plain, mend);
    }
  }

  public Verdict verdict() {
    return Report.verdictOf(items.stream().map(Item::verdict).toList());
  }
}
