package org.meshaudit.reports.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.Wording;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.games.internal.stats.Effort;
import org.meshaudit.games.internal.stats.Measure;
import org.meshaudit.reports.internal.Summary.Entry;
import org.meshaudit.reports.internal.Summary.Fact;
import org.meshaudit.reports.internal.finding.Finding;
import org.meshaudit.reports.internal.gate.Gate;

/** Puts an audit into the words of a {@link Summary}. */
public record AuditSummary(PublishedAudit audit) {
  Summary summary() {
    Overview overview = Overview.of(audit);
    return new Summary(
        new AuditHeadline(audit, overview).headline(),
        audit.verdict(),
        overview,
        facts(),
        Stream.concat(
                audit.report().checks().stream().map(check -> entry(check, overview)), staleLines())
            .toList(),
        caveats());
  }

  /** Returns what was measured and what was tried. A search that found nothing has no interval. */
  public static String figures(CheckResult check) {
    if (check.looks().isEmpty()) {
      return "";
    }
    String tried = check.tried().isEmpty() ? "" : " (" + check.tried() + ")";
    Effort effort = check.effort();
    String idle =
        effort.idle() == 0 || check.verdict() == Verdict.INCONCLUSIVE
            ? ""
            : " Of those, "
                + Numbers.count(effort.idle())
                + " tested nothing, say because "
                + effort.cause()
                + ".";
    if (!check.searched().isEmpty()) {
      return "Nothing found in "
          + Numbers.counted(
              check.trials(), check.check().measure() == Measure.SEARCH ? "conversation" : "trial")
          + tried
          + "."
          + idle
          + " "
          + check.searched();
    }
    return "Advantage "
        + Numbers.estimate(check.advantage().estimate())
        + " in "
        + Numbers.interval(check.advantage())
        + " after "
        + Numbers.counted(check.trials(), "trial")
        + tried
        + ", against epsilon "
        + Numbers.exact(check.epsilon())
        + "."
        + idle;
  }

  static String words(Blame blame) {
    return "Blame (" + blame.hop() + "): " + blame.cause().words() + ". " + blame.explanation();
  }

  private Entry entry(CheckResult check, Overview overview) {
    String message =
        check.finding() + Finding.blameOf(check).map(blame -> " " + words(blame)).orElse("");
    String advice =
        overview.findings().stream()
            .filter(finding -> finding.checks().contains(check))
            .map(AuditSummary::advice)
            .collect(Collectors.joining());
    return new Entry(
        check.id(),
        check.verdict(),
        check.check().description(),
        message.strip(),
        figures(check),
        audit
            .acceptance(check)
            .or(
                () ->
                    Optional.of("The property " + check.check().property() + " is not claimed.")
                        .filter(
                            unused ->
                                !audit.report().isClaimed(check)
                                    && (check.verdict() == Verdict.FAIL
                                        || check.verdict() == Verdict.INCONCLUSIVE))),
        advice);
  }

  private static String advice(Finding finding) {
    Wording cause = finding.weakness();
    return finding.caution().map(caution -> caution + " ").orElse("")
        + cause.title()
        + ". "
        + cause.gain()
        + " To mend it: "
        + cause.mend();
  }

  private Stream<Entry> staleLines() {
    return audit.gate().stream()
        .flatMap(gate -> gate.problems().stream())
        .filter(Gate.Problem::isStaleLine)
        .collect(
            Collectors.groupingBy(
                Gate.Problem::check,
                TreeMap::new,
                Collectors.mapping(Gate.Problem::message, Collectors.joining(" "))))
        .entrySet()
        .stream()
        .map(
            each ->
                new Entry(
                    "gate/" + each.getKey(),
                    Verdict.FAIL,
                    "The expectations match the audit.",
                    each.getValue()));
  }

  private List<Fact> facts() {
    Report report = audit.report();
    Options options = report.options();
    Provenance provenance = audit.provenance();
    List<Fact> facts = new ArrayList<>();
    facts.add(
        new Fact(
            "Target",
            (report.target() + " (" + provenance.source() + "). " + provenance.description())
                .strip()));
    facts.add(new Fact("Label", provenance.label()));
    facts.add(
        new Fact(
            "Program files", provenance.build().isEmpty() ? "" : "SHA-256 " + provenance.build()));
    provenance
        .plugins()
        .forEach(
            plugin ->
                facts.add(new Fact("Plugin", plugin.file() + ", SHA-256 " + plugin.sha256())));
    facts.add(
        new Fact(
            "Profile",
            options.profile()
                + ", epsilon "
                + Numbers.exact(options.epsilon())
                + " in guessing games, alpha "
                + Numbers.exact(options.alpha())));
    facts.add(
        new Fact(
            "Own epsilons",
            options.epsilons().entrySet().stream()
                .map(each -> each.getKey() + " " + Numbers.exact(each.getValue()))
                .collect(Collectors.joining(", "))));
    facts.add(new Fact("Only", String.join(", ", options.only())));
    options.claims().ifPresent(claims -> facts.add(new Fact("Claims", String.join(", ", claims))));
    facts.add(
        new Fact(
            "Search effort",
            options.searchEffort() == 1 ? "" : Numbers.exact(options.searchEffort())));
    options.maxTrials().ifPresent(most -> facts.add(new Fact("Most trials", Numbers.count(most))));
    facts.add(new Fact("Fail fast", options.failFast() ? "yes" : ""));
    facts.add(
        new Fact(
            "Checks", Words.counts(report.checks().stream().map(CheckResult::verdict).toList())));
    facts.add(new Fact("Survey", new SurveyWords(report.survey()).sentences()));
    facts.add(new Fact("Seed", Long.toString(options.seed())));
    facts.add(
        new Fact(
            "Resumed",
            provenance.resumptions() == 0
                ? ""
                : Numbers.counted(provenance.resumptions(), "time")
                    + ", with the results of the checks that had finished"
                    + (provenance.source() == Provenance.Source.COMMAND
                            && provenance.build().isEmpty()
                        ? ". The command names no program file, so only the survey showed it to be the same build"
                        : "")));
    facts.add(Summary.tool());
    return facts.stream().filter(fact -> !fact.value().isEmpty()).toList();
  }

  private List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    caveats.add(
        TextReport.NO_PROOF
            + " Another attack may do better, and an advantage below epsilon may remain.");
    caveats.add("Only claimed properties decide the verdict. The others are marked.");
    caveats.add(
        "The games run in simulated rounds. Radio fingerprints, timing within a round and a compromised phone are outside them.");
    for (CheckResult limit : audit.checks(Verdict.KNOWN_LIMIT)) {
      caveats.add(limit.id() + " measures a leak that no property covers. It decides nothing.");
    }
    if (audit.gate().filter(gate -> !gate.accepted().isEmpty()).isPresent()) {
      caveats.add("An accepted failure is still a failure: the attack works.");
    }
    return caveats;
  }
}
