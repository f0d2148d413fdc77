package org.meshaudit.reports.internal;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.TreeMap;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Report;

/** {@code report.json}. All but {@code run} is the same for the same target, options and seed. */
final class JsonReport {
  private static final int SCHEMA = 1;
  private static final ObjectMapper JSON = new ObjectMapper();

  private JsonReport() {}

  static String of(Report report) {
    ObjectNode root =
        start(report.verdict())
            .put("target", report.target())
            .put("seed", report.options().seed())
            .put("alpha", report.options().alpha())
            .put("epsilon", report.options().epsilon())
            .put("profile", report.options().profile().toString());
    ArrayNode checks = root.putArray("checks");
    for (CheckResult check : report.checks()) {
      ObjectNode node =
          checks
              .addObject()
              .put("id", check.id())
              .put("verdict", check.verdict().toString())
              .put("trials", check.trials());
      node.set("advantage", JSON.valueToTree(check.advantage()));
      node.put("epsilon", check.epsilon())
          .put("aborted", check.aborted())
          .put("stranded", check.stranded())
          .put("description", check.check().description())
          .put("finding", check.finding());
    }
    root.putObject("run")
        .put("seconds", report.elapsed().toMillis() / 1000.0)
        .put("threads", report.threads());
    return root.toPrettyString() + "\n";
  }

  static String of(Findings findings) {
    ObjectNode root =
        start(findings.verdict())
            .put("command", findings.command())
            .put("target", findings.subject());
    ArrayNode checks = root.putArray("checks");
    for (Findings.Item item : findings.items()) {
      ObjectNode node =
          checks
              .addObject()
              .put("id", item.id())
              .put("verdict", item.verdict().toString())
              .put("description", item.description())
              .put("finding", item.finding());
      new TreeMap<>(item.facts()).forEach((name, value) -> node.set(name, JSON.valueToTree(value)));
    }
    root.set("notes", JSON.valueToTree(findings.notes()));
    return root.toPrettyString() + "\n";
  }

  private static ObjectNode start(Verdict verdict) {
    return JSON.createObjectNode().put("schema", SCHEMA).put("verdict", verdict.toString());
  }
}
