package org.meshaudit.cli.internal.trace;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.Verdict;
import org.meshaudit.reports.internal.RuleReport;
import org.meshaudit.traces.internal.air.EnglishText;
import org.meshaudit.traces.internal.check.FrameLocation;
import org.meshaudit.traces.internal.check.Observation;
import org.meshaudit.traces.internal.check.RuleResult;
import org.meshaudit.traces.internal.check.TraceCheck;
import org.meshaudit.traces.internal.check.TraceRule;

/**
 * Restates a check of these captures for the reports, which do not know the trace rules.
 *
 * @param claims the rules that decide the verdict; none for all that apply
 */
record TraceFindings(List<Path> files, List<TraceRule> claims) {
  private static final String NO_PROOF =
      "A pass covers what these captures hold. It is not a proof.";

  RuleReport of(TraceCheck check, List<String> unread) {
    return new RuleReport(
        "trace check",
        files.stream().map(Path::toString).collect(Collectors.joining(", ")),
        check.outcomes().entrySet().stream()
            .map(rule -> item(rule.getKey(), rule.getValue(), check.files() > 1))
            .toList(),
        Stream.of(
                unread.stream().map(note -> note + ".").toList(), check.notes(), List.of(NO_PROOF))
            .flatMap(List::stream)
            .toList(),
        ChainFindings.timeLine(
            check.outcomes().values().stream()
                .flatMap(outcome -> outcome.chains().stream())
                .toList()));
  }

  private RuleReport.Item item(TraceRule rule, RuleResult outcome, boolean nameFiles) {
    Verdict measured =
        switch (outcome.status()) {
          case PASS -> Verdict.PASS;
          case FAIL -> Verdict.FAIL;
          case INCONCLUSIVE -> Verdict.INCONCLUSIVE;
          case NOT_APPLICABLE -> Verdict.NOT_APPLICABLE;
        };
    List<FrameLocation> places =
        outcome.shown().stream().flatMap(finding -> finding.shown().stream()).distinct().toList();
    Map<String, Object> facts = new HashMap<>();
    facts.put("frames", places.stream().map(FrameLocation::frame).toList());
    facts.put("files", places.stream().map(FrameLocation::file).toList());
    facts.put("findings", outcome.findings().stream().map(TraceFindings::whole).toList());
    if (rule == TraceRule.LINKABILITY) {
      facts.put("chains", outcome.chains().stream().map(ChainFindings::whole).toList());
    }
    Verdict verdict = measured;
    String finding = outcome.describe(nameFiles);
    if (claims.contains(rule)) {
      // A claim that cannot be tested has not been met.
      verdict = measured == Verdict.NOT_APPLICABLE ? Verdict.INCONCLUSIVE : measured;
    } else if (!claims.isEmpty()) {
      verdict = Verdict.NOT_APPLICABLE;
      finding =
          "Not claimed" + (measured == verdict ? "" : "; measured as " + measured) + ". " + finding;
      facts.put("claimed", false);
      facts.put("measured", measured.toString());
    }
    return new RuleReport.Item(rule.id(), verdict, rule.statement(), finding, facts, mend(rule));
  }

  private static Map<String, Object> whole(Observation finding) {
    Map<String, List<Long>> byFile =
        finding.places().stream()
            .collect(
                Collectors.groupingBy(
                    FrameLocation::file,
                    Collectors.mapping(FrameLocation::frame, Collectors.toList())));
    return Map.of("text", EnglishText.sentence(finding.text()), "frames", byFile);
  }

  private static String mend(TraceRule rule) {
    return switch (rule) {
      case FRAMING -> "Send only frames of the specified versions and lengths, one to a PDU.";
      case LENGTH -> "Pad every text to one length before it is encrypted, dummies included.";
      case ADVERTISEMENT ->
          "Advertise as non-connectable and non-scannable, with the service data and nothing else, and scan or connect from another address.";
      case SCHEDULE -> "Send one message in every turn, and a dummy when there is nothing to say.";
      case EPHEMERAL_KEYS -> "Draw a fresh key for every message from the system's randomness.";
      case BIAS -> "Encrypt all that follows the header, and make dummies as messages are made.";
      case LINKABILITY ->
          "Keep constants and counters inside the encryption, send no name, and change every identifier together with the address.";
    };
  }
}
