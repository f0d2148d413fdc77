package org.meshaudit.reports.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.PropertyOutcome;
import org.meshaudit.games.SecurityProperty;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.PropertyResult;
import org.meshaudit.games.internal.run.Report;

/** Words the verdict of an audit, so that no pass reads as more than it is. */
record AuditHeadline(PublishedAudit audit, Overview overview) {
  Headline headline() {
    Report report = audit.report();
    Options options = report.options();
    String label = audit.provenance().label();
    return new Headline(
        "Audit of " + report.target(),
        Words.today()
            + (label.isEmpty() ? "" : ", build " + label)
            + ", "
            + options.profile()
            + " profile"
            + (options.epsilon() == options.profile().epsilon()
                ? ""
                : ", epsilon " + Numbers.exact(options.epsilon()))
            + (options.searchEffort() == 1
                ? ""
                : ", search effort " + Numbers.exact(options.searchEffort()))
            + ", seed "
            + options.seed(),
        Optional.of(audit.verdict()),
        (audit.gate().isPresent() ? "Gate " + audit.verdict() : Words.capital(audit.verdict()))
            + reservation(),
        Answer.troubles(overview.answers())
            + audit.gate().map(gate -> gate.sentence() + " ").orElse("")
            + next());
  }

  private String reservation() {
    if (!audit.report().complete()) {
      return ", and stopped before its end";
    }
    if (audit.verdict() != Verdict.PASS) {
      return "";
    }
    int claims = Answer.names(overview.answers(), Verdict.NOT_APPLICABLE, true).size();
    int checks =
        audit.report().properties().stream()
            .filter(PropertyResult::claimed)
            .mapToInt(each -> each.notRun().size())
            .sum();
    String untested =
        Stream.of(Numbers.counted(claims, "claim"), Numbers.counted(checks, "check"))
            .filter(count -> !count.startsWith("0"))
            .collect(Collectors.joining(" and "));
    return untested.isEmpty() ? "" : ", with " + untested + " not tested";
  }

  private String next() {
    Report report = audit.report();
    if (!report.complete()) {
      return Numbers.counted(report.unfinished().size(), "check")
          + " did not finish. Go on with --resume.";
    }
    if (audit.verdict() == Verdict.INCONCLUSIVE && report.survey().probes().hasCrashed()) {
      return "The target crashed or hung before the games. Mend that, then audit again.";
    }
    if (audit.verdict() == Verdict.INCONCLUSIVE && !report.unmet().isEmpty()) {
      return "Asked for, and cannot run on this target: "
          + report.unmet().stream().map(CheckResult::id).collect(Collectors.joining(", "))
          + ".";
    }
    if (audit.verdict() == Verdict.INCONCLUSIVE && !report.untestedClaims().isEmpty()) {
      return "A property that --claims names must be tested. Make "
          + ids(report.untestedClaims().stream())
          + " testable, or do not claim it.";
    }
    List<String> unbroken = Answer.names(overview.answers(), Verdict.PASS, true);
    long open =
        overview.findings().stream()
            .filter(finding -> finding.claimed() && audit.acceptance(finding).isEmpty())
            .count();
    return switch (audit.verdict()) {
      case FAIL ->
          open == 0
              ? "Bring the expectations up to date."
              : "Mend " + Numbers.counted(open, "finding") + ", then audit again.";
      case PASS ->
          "No attack was found on "
              + unbroken.size()
              + " of "
              + Numbers.counted(audit.report().claims().size(), "claim")
              + ". That is not a proof."
              + (reservation().isEmpty() ? "" : " What would test the rest is under the table.");
      default ->
          Answer.names(overview.answers(), Verdict.INCONCLUSIVE, true).isEmpty()
              ? "Nothing that is claimed was decided." + unclaimed()
              : "Each undecided check gives its cause. Remove that, or allow more trials.";
    };
  }

  private String unclaimed() {
    String decided =
        ids(
            audit.report().properties().stream()
                .filter(each -> !each.claimed() && each.state() != PropertyOutcome.State.UNTESTED)
                .map(PropertyResult::property));
    return decided.isEmpty() ? "" : " For a verdict on what ran, add --claims " + decided + ".";
  }

  private static String ids(Stream<SecurityProperty> properties) {
    return properties.map(Object::toString).collect(Collectors.joining(","));
  }
}
