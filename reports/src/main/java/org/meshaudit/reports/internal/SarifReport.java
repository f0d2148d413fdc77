package org.meshaudit.reports.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.Set;
import org.meshaudit.games.Verdict;

/**
 * {@code report.sarif}: a rule for each check, and a result for each that failed or is undecided.
 */
final class SarifReport {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/os/schemas/sarif-schema-2.1.0.json";

  private SarifReport() {}

  static String of(Summary summary) {
    ObjectNode root = Json.object().put("$schema", SCHEMA).put("version", "2.1.0");
    ObjectNode run = root.putArray("runs").addObject();
    ArrayNode rules =
        run.putObject("tool")
            .putObject("driver")
            .put("name", "meshaudit")
            .put("version", Provenance.toolVersion())
            .putArray("rules");
    ArrayNode results = run.putArray("results");
    Set<String> described = new HashSet<>();
    for (Summary.Entry entry : summary.entries()) {
      if (described.add(entry.id())) {
        ObjectNode rule = rules.addObject().put("id", Plain.line(entry.id()));
        rule.putObject("shortDescription").put("text", text(entry.id()));
        rule.putObject("fullDescription").put("text", text(entry.description()));
        rule.putObject("help")
            .put("text", text((entry.description() + " " + entry.advice()).strip()));
      }
      if (entry.isRed() || entry.accepted().isPresent()) {
        result(results.addObject(), entry, summary);
      }
    }
    if (!summary.overview().warnings().isEmpty()) {
      // A warning is about the run, and has no rule (3.20.21).
      ArrayNode notes =
          run.putArray("invocations")
              .addObject()
              .put("executionSuccessful", true)
              .putArray("toolExecutionNotifications");
      summary
          .overview()
          .warnings()
          .forEach(
              each ->
                  notes
                      .addObject()
                      .put("level", "warning")
                      .putObject("message")
                      .put("text", text(each)));
    }
    ObjectNode properties =
        run.putObject("properties").put("verdict", summary.verdict().toString());
    properties.set(
        "facts",
        Json.tree(
            summary.facts().stream()
                .map(fact -> Plain.line(fact.name() + ": " + fact.value()))
                .toList()));
    return Json.text(root);
  }

  private static void result(ObjectNode result, Summary.Entry entry, Summary summary) {
    result
        .put("ruleId", Plain.line(entry.id()))
        .put("level", entry.verdict() == Verdict.FAIL ? "error" : "warning");
    result
        .putObject("message")
        .put("text", text(summary.title() + ": " + entry.verdict() + ". " + entry.account()));
    // A game finds no line of source, but code scanning drops a result that names no file.
    ObjectNode place = result.putArray("locations").addObject().putObject("physicalLocation");
    place.putObject("artifactLocation").put("uri", ReportFolder.PAGE);
    place.putObject("region").put("startLine", 1);
    result
        .putObject("partialFingerprints")
        .put("check/v1", Plain.line(summary.title() + ": " + entry.id()));
    entry
        .accepted()
        .ifPresent(
            reason ->
                result
                    .putArray("suppressions")
                    .addObject()
                    .put("kind", "external")
                    .put("status", "accepted")
                    .put("justification", Plain.line(reason)));
  }

  /** In a SARIF message, braces make a placeholder (3.11.5) and "[a](b)" makes a link (3.11.6). */
  private static String text(String text) {
    return Plain.line(text).replace("{", "{{").replace("}", "}}").replace("](", "] (");
  }
}
