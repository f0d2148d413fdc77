package org.meshaudit.reports.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meshaudit.games.PropertyOutcome;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.Check;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.PropertyResult;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.games.target.Operation;

/**
 * Checks or properties that were not tested, for one reason.
 *
 * @param why that reason, and what would make them testable
 */
public record Untested(List<String> names, String why) {
  static List<Untested> in(PublishedAudit audit) {
    Report report = audit.report();
    Map<String, List<String>> reasons = new LinkedHashMap<>();
    for (CheckResult check : audit.checks(Verdict.NOT_APPLICABLE)) {
      reasons.computeIfAbsent(check.finding(), unused -> new ArrayList<>()).add(check.id());
    }
    for (PropertyResult each : report.properties()) {
      if (each.state() == PropertyOutcome.State.UNTESTED && each.notRun().isEmpty()) {
        String why = "No check decides this property. A plugin can add one.";
        reasons.computeIfAbsent(why, unused -> new ArrayList<>()).add(each.property().toString());
      }
    }
    List<String> requests =
        report.survey().probes().unproven().stream().sorted().map(Operation::toString).toList();
    if (!requests.isEmpty()) {
      reasons.put(
          "The target lacks these optional requests, or they were not seen to work. The warnings say what each would test.",
          requests);
    }
    List<Untested> all = new ArrayList<>();
    reasons.forEach((why, names) -> all.add(new Untested(List.copyOf(names), why)));
    if (!report.unselected().isEmpty()) {
      all.add(
          new Untested(
              report.unselected().stream().map(Check::id).toList(),
              "Not selected. To test everything, audit without --only and --conversation."));
    }
    return List.copyOf(all);
  }

  /** Returns the names, and of a long list only the first. */
  String brief() {
    int most = 4;
    return names.size() <= most + 1
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, most)) + " and " + (names.size() - most) + " more";
  }
}
