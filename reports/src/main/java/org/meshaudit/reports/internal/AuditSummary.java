package org.meshaudit.reports.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.Blame;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.reports.internal.Summary.Entry;
import org.meshaudit.reports.internal.Summary.Fact;
import org.meshaudit.reports.internal.gate.Gate;

/** Puts an audit into the words of a {@link Summary}. */
record AuditSummary(PublishedAudit audit) {
  Summary summary() {
    Report report = audit.report();
    String counts = Summary.counts(report.checks().stream().map(CheckResult::verdict).toList());
    return new Summary(
        "Audit of " + report.target(),
        audit.verdict(),
        audit.gate().isPresent() ? "Gate: " + audit.verdict() : Summary.capital(report.verdict()),
        counts + "." + audit.gate().map(gate -> " " + gate.sentence()).orElse(""),
        facts(),
        Stream.concat(report.checks().stream().map(this::entry), staleLines()).toList(),
        caveats());
  }

  static String figures(CheckResult check) {
    return check.looks().isEmpty()
        ? ""
        : "Advantage "
            + Numbers.estimate(check.advantage().estimate())
            + " in "
            + Numbers.interval(check.advantage())
            + " after "
            + Numbers.counted(check.trials(), "trial")
            + ", against epsilon "
            + Numbers.exact(check.epsilon())
            + ".";
  }

  static String words(Blame blame) {
    return "Blame (" + blame.hop() + "): " + blame.cause().words() + ". " + blame.explanation();
  }

  private Entry entry(CheckResult check) {
    String message = check.finding() + check.blame().map(blame -> " " + words(blame)).orElse("");
    return new Entry(
        check.id(),
        check.verdict(),
        check.check().description(),
        message.strip(),
        figures(check),
        audit.acceptance(check));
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
    options.maxTrials().ifPresent(most -> facts.add(new Fact("Most trials", Numbers.count(most))));
    facts.add(new Fact("Fail fast", options.failFast() ? "yes" : ""));
    facts.add(new Fact("Seed", Long.toString(options.seed())));
    facts.add(Summary.tool());
    return facts.stream().filter(fact -> !fact.value().isEmpty()).toList();
  }

  private List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    caveats.add(
        TextReport.NO_PROOF
            + " Another attack may do better, and an advantage below epsilon may remain.");
    caveats.add(
        "The games run in simulated rounds. Radio fingerprints, timing within a round and a compromised phone are outside them.");
    if (!audit.report().options().only().isEmpty()) {
      caveats.add("Only some of the checks were selected.");
    }
    int skipped = audit.checks(Verdict.NOT_APPLICABLE).size();
    if (skipped > 0) {
      caveats.add(
          Numbers.counted(skipped, "check") + " did not apply to this target and tested nothing.");
    }
    for (CheckResult limit : audit.checks(Verdict.KNOWN_LIMIT)) {
      caveats.add(limit.id() + " measures a leak that the design accepts, and does not count.");
    }
    if (audit.gate().filter(gate -> !gate.accepted().isEmpty()).isPresent()) {
      caveats.add("An accepted failure is still a failure: the attack works.");
    }
    return caveats;
  }
}
