package org.meshaudit.reports.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Wording;
import org.meshaudit.reports.internal.finding.Finding;

/** {@code summary.md}, short enough for a comment on a pull request. */
final class MarkdownReport {
  // GitHub takes 65,536 characters in a comment.
  private static final int MAX_TABLE_CHARACTERS = 25_000;
  private static final int MAX_TEXT = 600;
  private static final String WORD_JOINER = "&#8288;";

  private MarkdownReport() {}

  static String of(Summary summary) {
    StringBuilder out = new StringBuilder();
    Headline headline = summary.headline();
    out.append("## " + text(headline.title()) + ": " + text(headline.shouted()) + "\n\n");
    out.append(text(headline.subtitle()) + "\n\n" + text(headline.lead()) + "\n\n");
    out.append(answers(summary.overview().answers()));
    summary.overview().findings().forEach(finding -> out.append(finding(finding)));
    out.append(warnings(summary.overview().warnings()));
    out.append(untested(summary.overview().untested()));
    String table = table(summary);
    out.append(
        summary.overview().findings().isEmpty()
            ? table
            : folded("The checks that did not pass", table));
    for (Summary.Fact fact : summary.facts()) {
      out.append("- ").append(fact.name()).append(": ").append(text(fact.value())).append('\n');
    }
    summary.caveats().forEach(caveat -> out.append('\n').append(text(caveat)).append('\n'));
    return out.toString();
  }

  private static String answers(List<Answer> answers) {
    if (answers.isEmpty()) {
      return "";
    }
    StringBuilder out = new StringBuilder(header(List.of("", "Result", "Claimed", "Effort")));
    for (Answer answer : answers) {
      out.append(
          row(
              List.of(
                  "**" + text(answer.name()) + "**: " + text(answer.statement()),
                  answer.tone() == Verdict.FAIL ? "**" + answer.state() + "**" : answer.state(),
                  answer.claimed() ? "yes" : "no",
                  answer.effort())));
    }
    return out + "\n";
  }

  private static String finding(Finding finding) {
    Wording cause = finding.weakness();
    return String.join(
        "\n\n",
        "### "
            + finding.number()
            + ". "
            + text(cause.title())
            + (finding.claimed() ? "" : " (not claimed)"),
        text(cause.gain())
            + " "
            + text(finding.happened())
            + finding.caution().map(each -> "\n\n" + text(each)).orElse(""),
        "**To mend it:** " + text(cause.mend()),
        "Failed: " + text(String.join(", ", finding.ids())) + "\n\n");
  }

  private static String warnings(List<String> warnings) {
    return warnings.isEmpty()
        ? ""
        : warnings.stream()
            .map(each -> "- " + text(each) + "\n")
            .collect(Collectors.joining("", "### Warnings\n\n", "\n"));
  }

  private static String untested(List<Untested> untested) {
    return folded(
        "Not tested, and what would make it testable",
        untested.stream()
            .map(each -> "- " + text(each.brief()) + ". " + text(each.why()) + "\n")
            .collect(Collectors.joining()));
  }

  private static String folded(String title, String body) {
    return body.isEmpty()
        ? ""
        : "<details><summary>" + title + "</summary>\n\n" + body.strip() + "\n\n</details>\n\n";
  }

  /** Takes cells that are Markdown already, as {@link #row} does. */
  static String header(List<String> cells) {
    return row(cells) + row(Collections.nCopies(cells.size(), "---"));
  }

  static String row(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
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
    StringBuilder out = new StringBuilder(header(List.of("Check", "Verdict", "What happened")));
    int shown = 0;
    for (; shown < notable.size() && out.length() < MAX_TABLE_CHARACTERS; shown++) {
      Summary.Entry entry = notable.get(shown);
      String verdict =
          entry.isRed() ? "**" + entry.verdict() + "**" : entry.verdict() + ", accepted";
      out.append(row(List.of(text(entry.id()), verdict, text(entry.account()))));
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
  static String text(String text) {
    return Plain.line(Plain.cut(text, MAX_TEXT))
        .strip()
        .replaceAll("[\\\\`*_\\[\\]<>&|~$#!]|^[-+=]|(?<=^\\d{1,9})[.)]", "\\\\$0")
        .replaceAll("(?i)[@#]|:(?=\\S)|www(?=\\.)", "$0" + WORD_JOINER);
  }
}
