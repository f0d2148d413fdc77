package org.meshaudit.reports.internal;

import java.util.ArrayList;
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
 * @param facts what was tested, and how
 * @param caveats what the verdict does not mean
 */
public record Summary(
    Headline headline,
    Verdict verdict,
    Overview overview,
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
   * @param advice for a failure, what it costs and how it is mended
   */
  public record Entry(
      String id,
      Verdict verdict,
      String description,
      String message,
      String figures,
      Optional<String> accepted,
      String advice) {
    Entry(String id, Verdict verdict, String description, String message) {
      this(id, verdict, description, message, "", Optional.empty(), "");
    }

    /** Returns whether it keeps the whole from passing. */
    public boolean isRed() {
      return accepted.isEmpty() && (verdict == Verdict.FAIL || verdict == Verdict.INCONCLUSIVE);
    }

    /** Returns all that there is to say of its result. */
    public String account() {
      return Stream.of(message, figures, advice, accepted.map("Accepted: "::concat).orElse(""))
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
              "A pass needs a claimed check that passed, and all that was asked for to have run.",
              headline.lead());
      entries = Stream.concat(entries.stream(), Stream.of(whole)).toList();
    }
  }

  public String title() {
    return headline.title();
  }

  public static Summary of(PublishedAudit audit) {
    return new AuditSummary(audit).summary();
  }

  public static Summary of(RuleReport findings) {
    List<Entry> entries =
        findings.items().stream()
            .map(
                item ->
                    new Entry(
                        item.id(),
                        item.verdict(),
                        item.description(),
                        item.finding(),
                        "",
                        Optional.empty(),
                        item.verdict() == Verdict.FAIL ? item.mend() : ""))
            .toList();
    List<Answer> answers = Answer.of(findings);
    int untested = Answer.names(answers, Verdict.NOT_APPLICABLE, true).size();
    return new Summary(
        new Headline(
            Words.capital(findings.command()) + " of " + findings.subject(),
            "Checked on " + Words.today(),
            Optional.of(findings.verdict()),
            Words.capital(findings.verdict())
                + (findings.verdict() == Verdict.PASS && untested > 0
                    ? ", with " + Numbers.counted(untested, "rule") + " not tested"
                    : ""),
            Answer.troubles(answers)
                + "Rules: "
                + Words.counts(entries.stream().map(Entry::verdict).toList())
                + "."),
        findings.verdict(),
        new Overview(answers, List.of(), List.of(), List.of()),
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
        new Headline(
            "Selftest of meshaudit",
            Words.today(),
            Optional.of(matrix.verdict()),
            Words.capital(matrix.verdict()),
            matrix.summary()),
        matrix.verdict(),
        Overview.NONE,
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
    return new Fact("Tool", "meshaudit " + Provenance.toolVersion() + ", build " + ToolBuild.ID);
  }
}
