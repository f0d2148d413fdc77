package org.meshaudit.cli.internal.trace;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.Verdict;
import org.meshaudit.reports.internal.RuleReport;
import org.meshaudit.traces.internal.check.FrameLocation;
import org.meshaudit.traces.internal.check.RuleResult;
import org.meshaudit.traces.internal.check.TraceCheck;
import org.meshaudit.traces.internal.check.TraceRule;

/** Restates a check of these captures for the reports, which do not know the trace rules. */
record TraceFindings(List<Path> files) {
  private static final String NO_PROOF =
      "A pass covers what these captures hold. It is not a proof.";

  RuleReport of(TraceCheck check) {
    return new RuleReport(
        "trace check",
        files.stream().map(Path::toString).collect(Collectors.joining(", ")),
        check.outcomes().entrySet().stream()
            .map(rule -> item(rule.getKey(), rule.getValue(), check.files() > 1))
            .toList(),
        Stream.concat(check.notes().stream(), Stream.of(NO_PROOF)).toList());
  }

  private RuleReport.Item item(TraceRule rule, RuleResult outcome, boolean nameFiles) {
    Verdict verdict =
        switch (outcome.status()) {
          case PASS -> Verdict.PASS;
          case FAIL -> Verdict.FAIL;
          case INCONCLUSIVE -> Verdict.INCONCLUSIVE;
          case NOT_APPLICABLE -> Verdict.NOT_APPLICABLE;
        };
    List<FrameLocation> places =
        outcome.findings().stream()
            .flatMap(finding -> finding.places().stream())
            .distinct()
            .toList();
    return new RuleReport.Item(
        rule.id(),
        verdict,
        rule.statement(),
        outcome.describe(nameFiles),
        Map.of(
            "frames",
            places.stream().map(FrameLocation::frame).toList(),
            "files",
            places.stream().map(FrameLocation::file).toList()),
        mend(rule));
  }

  private static String mend(TraceRule rule) {
    return switch (rule) {
      case FRAMING -> "Send only frames of the specified versions and lengths, one to a PDU.";
      case LENGTH -> "Pad every text to one length before it is encrypted, dummies included.";
      case ADVERTISEMENT ->
          "Advertise as non-connectable and non-scannable, with the service data and nothing else.";
      case SCHEDULE -> "Send one message in every turn, and a dummy when there is nothing to say.";
      case EPHEMERAL_KEYS -> "Draw a fresh key for every message from the system's randomness.";
      case BIAS -> "Encrypt all that follows the header, and make dummies as messages are made.";
      case LINKABILITY -> "Keep constants and counters inside the encryption.";
    };
  }
}
