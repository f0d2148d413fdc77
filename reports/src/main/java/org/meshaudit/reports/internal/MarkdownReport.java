package org.meshaudit.reports.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** {@code summary.md}, short enough for a comment on a pull request. */
final class MarkdownReport {
  // GitHub takes 65,536 characters in a comment.
  private static final int MAX_TABLE_CHARACTERS = 40_000;
  private static final int MAX_TEXT = 600;
  private static final String WORD_JOINER = "&#8288;";

  private MarkdownReport() {}

  static String of(Summary summary) {
    StringBuilder out = new StringBuilder();
    out.append("## ")
        .append(text(summary.title()))
        .append(": ")
        .append(text(summary.banner().toUpperCase(Locale.ROOT).replace(":", "")));
    out.append("\n\n").append(text(summary.lead())).append("\n\n").append(table(summary));
    for (Summary.Fact fact : summary.facts()) {
      out.append("- ").append(fact.name()).append(": ").append(text(fact.value())).append('\n');
    }
    summary.caveats().forEach(caveat -> out.append('\n').append(text(caveat)).append('\n'));
    return out.toString();
  }

  private static String table(Summary summary) {
    List<Summary.Entry> notable =
        summary.entries().stream()
            .filter(entry -> entry.isRed() || entry.accepted().isPresent())
            .sorted(
                Comparator.comparing((Summary.Entry entry) -> !entry.isRed())
                    .thenComparing(Summary.Entry::verdict))
            .toList();
    if (notable.isEmpty()) {
      return "";
    }
    StringBuilder out =
        new StringBuilder("| Check | Verdict | What happened |\n| --- | --- | --- |\n");
    int shown = 0;
    for (; shown < notable.size() && out.length() < MAX_TABLE_CHARACTERS; shown++) {
      Summary.Entry entry = notable.get(shown);
      String verdict =
          entry.isRed() ? "**" + entry.verdict() + "**" : entry.verdict() + ", accepted";
      out.append(
          String.join(" | ", "| " + text(entry.id()), verdict, text(entry.account()) + " |\n"));
    }
    if (shown < notable.size()) {
      out.append("\nAnd ").append(notable.size() - shown).append(" more in report.html.\n");
    }
    return out.append('\n').toString();
  }

  /**
   * Escapes markup. Forges find mentions, references, emoji and addresses after they have read the
   * escapes, so an invisible joiner breaks those.
   */
  private static String text(String text) {
    return Plain.line(Plain.cut(text, MAX_TEXT))
        .strip()
        .replaceAll("[\\\\`*_\\[\\]<>&|~$#!]|^[-+=]|(?<=^\\d{1,9})[.)]", "\\\\$0")
        .replaceAll("(?i)[@#]|:(?=\\S)|www(?=\\.)", "$0" + WORD_JOINER);
  }
}
