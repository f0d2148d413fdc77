package org.meshaudit.cli.internal.trace;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.Verdict;
import org.meshaudit.reports.internal.Findings;
import org.meshaudit.traces.internal.check.Outcome;
import org.meshaudit.traces.internal.check.Place;
import org.meshaudit.traces.internal.check.Rule;
import org.meshaudit.traces.internal.check.TraceCheck;

/** Restates a check of these captures for the reports, which do not know the trace rules. */
record TraceFindings(List<Path> files) {
  private static final String NO_PROOF =
      "A pass covers what these captures hold. It is not a proof.";

  Findings of(TraceCheck check) {
    return new Findings(
        "trace check",
        files.stream().map(Path::toString).collect(Collectors.joining(", ")),
        check.outcomes().entrySet().stream()
            .map(rule -> item(rule.getKey(), rule.getValue()))
            .toList(),
        Stream.concat(check.notes().stream(), Stream.of(NO_PROOF)).toList());
  }

  private Findings.Item item(Rule rule, Outcome outcome) {
    Verdict verdict =
        switch (outcome.status()) {
          case PASS -> Verdict.PASS;
          case FAIL -> Verdict.FAIL;
          case INCONCLUSIVE -> Verdict.INCONCLUSIVE;
          case NOT_APPLICABLE -> Verdict.NOT_APPLICABLE;
        };
    List<Place> places =
        outcome.findings().stream()
            .flatMap(finding -> finding.places().stream())
            .distinct()
            .toList();
    return new Findings.Item(
        rule.id(),
        verdict,
        rule.statement(),
        outcome.describe(files.size() > 1),
        Map.of(
            "frames",
            places.stream().map(Place::frame).toList(),
            "files",
            places.stream().map(Place::file).toList()));
  }
}
