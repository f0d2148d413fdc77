package org.meshaudit.reports.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.Verdict;

/**
 * What the three kinds of result have in common. It heads every page, and is all that JUnit XML,
 * SARIF and Markdown are made from.
 *
 * @param verdict the one that the exit code follows
 * @param banner that verdict in a word or two
 * @param lead a sentence or two under it
 * @param facts what was tested, and how
 * @param caveats what the verdict does not mean
 */
public record Summary(
    String title,
    Verdict verdict,
    String banner,
    String lead,
    List<Fact> facts,
    List<Entry> entries,
    List<String> caveats) {
  public record Fact(String name, String value) {}

  /**
   * One check, rule or target.
   *
   * @param message why its verdict is not a pass
   * @param figures what was measured
   * @param accepted the reason, if it is an accepted failure or its property is not claimed
   */
  public record Entry(
      String id,
      Verdict verdict,
      String description,
      String message,
      String figures,
      Optional<String> accepted) {
    Entry(String id, Verdict verdict, String description, String message) {
      this(id, verdict, description, message, "", Optional.empty());
    }

    /** Returns whether it keeps the whole from passing. */
    public boolean isRed() {
      return accepted.isEmpty() && (verdict == Verdict.FAIL || verdict == Verdict.INCONCLUSIVE);
    }

    /** Returns all that there is to say of its result. */
    public String account() {
      return Stream.of(message, figures, accepted.map("Accepted: "::concat).orElse(""))
          .filter(part -> !part.isEmpty())
          .collect(Collectors.joining(" "));
    }
  }

  /** Adds an entry if none is red though the whole is no pass, as when no check applied. */
  public Summary {
    if (verdict != Verdict.PASS && entries.stream().noneMatch(Entry::isRed)) {
      Entry whole =
          new Entry(
              "meshaudit/verdict",
              verdict,
              "A pass needs at least one check of a claimed property that passed.",
              "No check decided anything.");
      entries = Stream.concat(entries.stream(), Stream.of(whole)).toList();
    }
  }

  public static Summary of(PublishedAudit audit) {
    return new AuditSummary(audit).summary();
  }

  public static Summary of(Findings findings) {
    List<Entry> entries =
        findings.items().stream()
            .map(item -> new Entry(item.id(), item.verdict(), item.description(), item.finding()))
            .toList();
    return new Summary(
        capital(findings.command()) + " of " + findings.subject(),
        findings.verdict(),
        capital(findings.verdict()),
        counts(entries.stream().map(Entry::verdict).toList()) + ".",
        List.of(
            new Fact("Subject", findings.subject()),
            new Fact("Command", "meshaudit " + findings.command()),
            tool()),
        entries,
        findings.notes());
  }

  public static Summary of(SelftestMatrix matrix) {
    List<Entry> entries = new ArrayList<>();
    for (SelftestMatrix.Row row : matrix.rows()) {
      entries.add(
          new Entry(
              "target/" + row.target(),
              row.asExpected() ? Verdict.PASS : Verdict.FAIL,
              row.description(),
              row.outcome()));
    }
    if (!matrix.problems().isEmpty()) {
      entries.add(
          new Entry(
              "selftest/problems",
              Verdict.FAIL,
              "Every flaw is caught, no sound target fails, and every check catches a flaw.",
              String.join(" ", matrix.problems())));
    }
    return new Summary(
        "Selftest of meshaudit",
        matrix.verdict(),
        capital(matrix.verdict()),
        matrix.summary(),
        List.of(
            new Fact("Targets", Numbers.count(matrix.rows().size())),
            new Fact("Checks", Numbers.count(matrix.checks().size())),
            new Fact("Seed", Long.toString(matrix.seed())),
            tool()),
        entries,
        List.of(
            "The flaws were planted by this project. Catching them shows that the checks can fail, not that they find every flaw."));
  }

  static Fact tool() {
    return new Fact("Tool", "meshaudit " + Provenance.toolVersion());
  }

  /** Returns, say, "30 pass, 2 fail". */
  static String counts(List<Verdict> verdicts) {
    return verdicts.isEmpty()
        ? "No checks"
        : Arrays.stream(Verdict.values())
            .filter(verdicts::contains)
            .map(verdict -> Collections.frequency(verdicts, verdict) + " " + verdict)
            .collect(Collectors.joining(", "));
  }

  static String capital(Object word) {
    String text = word.toString();
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
