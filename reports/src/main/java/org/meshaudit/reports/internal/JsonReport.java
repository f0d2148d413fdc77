package org.meshaudit.reports.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.TreeMap;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.play.SurveyFindings;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.internal.run.Options;
import org.meshaudit.games.internal.run.PropertyResult;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.games.target.Traits;
import org.meshaudit.reports.internal.finding.Finding;
import org.meshaudit.reports.internal.gate.Gate;

/**
 * {@code report.json}, as {@code docs/report.schema.json} describes it. All but {@code run} is the
 * same for the same target, options and seed.
 */
final class JsonReport {
  static final int SCHEMA = 1;

  private JsonReport() {}

  static String of(PublishedAudit audit) {
    Report report = audit.report();
    Options options = report.options();
    ObjectNode root =
        start("audit", report.verdict())
            .put("target", report.target())
            .put("seed", options.seed())
            .put("alpha", options.alpha())
            .put("epsilon", options.epsilon())
            .put("profile", options.profile().toString())
            .put("alphaPerCheck", report.alarmAlpha())
            .put("complete", report.complete());
    identity(root.putObject("identity"), audit.provenance(), report.traits());
    ObjectNode more = root.putObject("options").put("failFast", options.failFast());
    options.maxTrials().ifPresent(most -> more.put("maxTrials", most));
    more.put("searchEffort", options.searchEffort());
    more.set(
        "claims",
        Json.tree(
            report.properties().stream()
                .filter(PropertyResult::claimed)
                .map(each -> each.property().toString())
                .toList()));
    ArrayNode files = more.putArray("conversations");
    // Without its folder, since a report names none.
    options
        .conversations()
        .forEach(
            each ->
                files
                    .addObject()
                    .put("file", each.file().replaceFirst(".*[/\\\\]", ""))
                    .put("text", each.text()));
    more.set("only", Json.tree(options.only()));
    more.set("epsilons", Json.tree(options.epsilons()));
    audit.gate().ifPresent(gate -> gate(root.putObject("gate"), gate));
    survey(root.putObject("survey"), report.survey());
    ArrayNode properties = root.putArray("properties");
    for (PropertyResult each : report.properties()) {
      ObjectNode node =
          properties
              .addObject()
              .put("id", each.property().toString())
              .put("state", each.state().toString())
              .put("claimed", each.claimed());
      node.set("checks", Json.tree(each.checks()));
      node.set("notRun", Json.tree(each.notRun()));
    }
    root.set("warnings", Json.tree(Overview.warnings(report)));
    ArrayNode findings = root.putArray("findings");
    Finding.in(report).forEach(finding -> finding(findings.addObject(), finding));
    ArrayNode checks = root.putArray("checks");
    report.checks().forEach(check -> check(checks.addObject(), check));
    Checkpoint.write(root, report);
    run(root)
        .put("seconds", report.elapsed().toMillis() / 1000.0)
        .put("threads", report.threads())
        .put("resumed", audit.provenance().resumptions());
    return Json.text(root);
  }

  static String of(RuleReport findings) {
    ObjectNode root =
        start(findings.command(), findings.verdict()).put("target", findings.subject());
    ArrayNode checks = root.putArray("checks");
    for (RuleReport.Item item : findings.items()) {
      ObjectNode node =
          checks
              .addObject()
              .put("id", item.id())
              .put("verdict", item.verdict().toString())
              .put("description", item.description())
              .put("finding", item.finding());
      new TreeMap<>(item.facts())
          .forEach((name, value) -> node.putIfAbsent(name, Json.tree(value)));
    }
    root.set("notes", Json.tree(findings.notes()));
    run(root);
    return Json.text(root);
  }

  static String of(SelftestMatrix matrix) {
    ObjectNode root =
        start("selftest", matrix.verdict())
            .put("seed", matrix.seed())
            .put("summary", matrix.summary());
    root.set("problems", Json.tree(matrix.problems()));
    root.set("detectors", Json.tree(matrix.checks()));
    ArrayNode targets = root.putArray("targets");
    for (SelftestMatrix.Row row : matrix.rows()) {
      ObjectNode node =
          targets
              .addObject()
              .put("target", row.target())
              .put("description", row.description())
              .put("kind", row.kind())
              .put("asExpected", row.asExpected());
      node.set("blame", Json.tree(row.blame()));
      ArrayNode cells = node.putArray("checks");
      for (SelftestMatrix.Cell cell : row.cells()) {
        cells
            .addObject()
            .put("id", cell.check())
            .put("verdict", cell.verdict().toString())
            .put("trials", cell.trials())
            .put("cutShort", cell.cutShort());
      }
    }
    run(root);
    return Json.text(root);
  }

  private static ObjectNode start(String command, Verdict verdict) {
    ObjectNode root =
        Json.object()
            .put("schema", SCHEMA)
            .put("verdict", verdict.toString())
            .put("command", command);
    root.putObject("tool")
        .put("name", "meshaudit")
        .put("version", Provenance.toolVersion())
        .put("build", ToolBuild.ID);
    return root;
  }

  private static void identity(ObjectNode node, Provenance provenance, Traits traits) {
    node.put("source", provenance.source().toString())
        .put("description", provenance.description())
        .put("label", provenance.label())
        .put("build", provenance.build())
        .put("textBytes", traits.textBytes())
        .put("exchangeSteps", traits.exchangeSteps())
        .put("maxQueued", traits.maxQueued())
        .put("maxDelayMs", traits.maxDelay().toMillis())
        .put("setupSteps", traits.setupSteps())
        .put("settleSteps", traits.settleSteps())
        .put("text", traits.text().toString())
        .put("minTextBytes", traits.minTextBytes())
        .set("plugins", Json.tree(provenance.plugins()));
  }

  private static void survey(ObjectNode node, SurveyFindings survey) {
    SurveyWords words = new SurveyWords(survey);
    node.put("summary", words.sentences())
        .put("acceptRounds", survey.acceptRounds())
        .put("readsPerStep", survey.readsPerStep())
        .put("repeats", survey.repeats())
        .set("bytes", Json.tree(words.runs()));
  }

  private static void gate(ObjectNode node, Gate gate) {
    node.put("verdict", gate.verdict().toString())
        .put("file", gate.file())
        .set("accepted", Json.tree(gate.accepted()));
    ArrayNode problems = node.putArray("problems");
    for (Gate.Problem problem : gate.problems()) {
      problems
          .addObject()
          .put("check", problem.check())
          .put("kind", problem.kind().toString())
          .put("message", problem.message());
    }
  }

  private static void finding(ObjectNode node, Finding finding) {
    node.put("id", finding.weakness().toString())
        .put("property", finding.property().toString())
        .put("title", finding.weakness().title())
        .put("gain", finding.weakness().gain())
        .put("mend", finding.weakness().mend())
        .set("checks", Json.tree(finding.ids()));
    node.set("warnings", Json.tree(finding.doubts()));
  }

  private static void check(ObjectNode node, CheckResult check) {
    node.put("id", check.id())
        .put("verdict", check.verdict().toString())
        .put("trials", check.trials())
        .set("advantage", Json.tree(check.advantage()));
    node.put("epsilon", check.epsilon())
        .put("measure", check.check().measure().toString())
        .put("property", check.check().property().toString())
        .put("aborted", check.effort().aborted())
        .put("stranded", check.effort().stranded())
        .put("description", check.check().description())
        .put("finding", check.finding());
    node.putObject("tried")
        .put("messages", check.effort().messages())
        .put("forgeries", check.effort().forgeries())
        .put("rounds", check.effort().rounds())
        .put("deepest", check.effort().deepest())
        .put("unverified", check.effort().unverified());
    if (!check.searched().isEmpty()) {
      node.put("nothingFound", AuditSummary.figures(check));
    }
    if (check.effort().idle() > 0) {
      node.put("idleCause", check.effort().cause());
    }
    ReportFolder.conversationFile(check).ifPresent(file -> node.put("conversation", file));
    check.witness().ifPresent(sample -> node.put("witness", sample));
    check
        .blame()
        .ifPresent(
            blame ->
                node.putObject("blame")
                    .put("cause", blame.cause().name().toLowerCase(Locale.ROOT))
                    .put("hop", blame.hop())
                    .put("explanation", blame.explanation()));
  }

  /** Names neither the host nor the user. */
  private static ObjectNode run(ObjectNode root) {
    return root.putObject("run")
        .put("finished", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString())
        .put("java", System.getProperty("java.version"))
        .put("os", System.getProperty("os.name") + " " + System.getProperty("os.arch"))
        .put("cores", Runtime.getRuntime().availableProcessors());
  }
}
