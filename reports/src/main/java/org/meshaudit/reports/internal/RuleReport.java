package org.meshaudit.reports.internal;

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
 */
public record RuleReport(String command, String subject, List<Item> items, List<String> notes) {
  /**
   * One rule.
   *
   * @param facts numbers, strings or lists of them, for the JSON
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
  }

  public Verdict verdict() {
    return Report.verdictOf(items.stream().map(Item::verdict).toList());
  }
}
