package org.meshaudit.reports.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.meshaudit.games.Verdict;
import org.meshaudit.games.internal.run.Report;
import org.meshaudit.reports.internal.story.Narration;

class FormatsTest {
  private static final PublishedAudit AUDIT = Samples.audit(Samples.HOSTILE);
  private static final RuleReport FINDINGS = Samples.findings(Samples.HOSTILE);
  private static final SelftestMatrix MATRIX = Samples.matrix(Samples.HOSTILE);
  private static final ObjectMapper JSON = new ObjectMapper();

  @Test
  void everyKindOfReportFitsThePublishedSchema() throws IOException {
    Schema schema =
        schema(
            Files.newInputStream(
                Path.of(System.getProperty("meshaudit.root"), "docs", "report.schema.json")));
    for (String json :
        List.of(JsonReport.of(AUDIT), JsonReport.of(FINDINGS), JsonReport.of(MATRIX))) {
      assertThat(schema.validate(json, InputFormat.JSON)).isEmpty();
    }
    for (String field :
        List.of(
            "verdict",
            "target",
            "seed",
            "alpha",
            "epsilon",
            "trials",
            "lower",
            "identity",
            "seconds")) {
      assertThat(
              schema.validate(
                  JsonReport.of(AUDIT).replace("\"" + field + "\":", "\"x\":"), InputFormat.JSON))
          .as(field)
          .isNotEmpty();
    }
  }

  @Test
  void jsonKeepsHostileTextExactlyAndInAscii() throws IOException {
    String json = JsonReport.of(AUDIT);
    assertThat(json).matches("[ -~\n]*");
    assertThat(JSON.readTree(json).get("target").asText()).isEqualTo(Samples.HOSTILE);
  }

  @Test
  void onlyRunDependsOnTheMachine() throws IOException {
    Report one = AUDIT.report();
    Report other =
        new Report(
            one.target(),
            one.traits(),
            one.survey(),
            one.options(),
            one.claims(),
            one.alarmAlpha(),
            one.checks(),
            one.unselected(),
            one.unfinished(),
            Duration.ofHours(1),
            64);
    ObjectNode first = (ObjectNode) JSON.readTree(JsonReport.of(PublishedAudit.of(one)));
    ObjectNode second = (ObjectNode) JSON.readTree(JsonReport.of(PublishedAudit.of(other)));
    assertThat(first.remove("run")).isNotEqualTo(second.remove("run"));
    assertThat(first).isEqualTo(second);
  }

  @Test
  void sarifFitsTheOasisSchema() throws IOException {
    Schema schema = schema(getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json"));
    for (Summary summary : List.of(Summary.of(AUDIT), Summary.of(FINDINGS), Summary.of(MATRIX))) {
      assertThat(schema.validate(SarifReport.of(summary), InputFormat.JSON)).isEmpty();
    }
    assertThat(
            schema.validate(
                SarifReport.of(Summary.of(AUDIT)).replace("\"error\"", "\"grave\""),
                InputFormat.JSON))
        .isNotEmpty();
  }

  @Test
  void sarifReportsWhatIsRedAndSuppressesWhatIsAccepted() throws IOException {
    JsonNode results = JSON.readTree(SarifReport.of(Summary.of(AUDIT))).at("/runs/0/results");
    assertThat(results)
        .extracting(
            each ->
                each.get("ruleId").asText()
                    + " "
                    + each.get("level").asText()
                    + (each.has("suppressions") ? " accepted" : ""))
        .containsExactly(
            "mconf/leak error",
            "cover/open warning",
            "mint/known error accepted",
            "hybrid/hyb1-hyb2 error",
            "gate/mconf/fine error");
    assertThat(results.at("/0/message/text").asText())
        .contains("{{0}}")
        .doesNotContain("](", "\033");
  }

  @Test
  void junitCountsFailuresAndMakesInconclusiveAnError() throws Exception {
    Summary summary = Summary.of(AUDIT);
    assertThat(
            junit(summary, "concat(//@tests, ' ', //@failures, ' ', //@errors, ' ', //@skipped)"))
        .isEqualTo("10 3 1 3");
    assertThat(
            junit(
                summary,
                "concat(count(//testcase), ' ', count(//failure), ' ', count(//error), ' ', count(//skipped))"))
        .isEqualTo("10 3 1 3");
    assertThat(junit(summary, "//testcase[error]/@name")).isEqualTo("cover/open");
    assertThat(junit(summary, "//failure")).startsWith(Plain.line(Samples.HOSTILE));
  }

  @Test
  void anAuditThatTestedNothingIsRedInEveryFormat() throws Exception {
    Summary summary =
        Summary.of(
            PublishedAudit.of(Samples.report(Samples.check("mint/other", Verdict.NOT_APPLICABLE))));
    assertThat(junit(summary, "//@errors")).isEqualTo("1");
    assertThat(JSON.readTree(SarifReport.of(summary)).at("/runs/0/results")).hasSize(1);
    assertThat(MarkdownReport.of(summary)).contains("INCONCLUSIVE");
  }

  @Test
  void aPassIsGreen() throws Exception {
    Summary summary =
        Summary.of(PublishedAudit.of(Samples.report(Samples.check("mint/fine", Verdict.PASS))));
    assertThat(junit(summary, "count(//failure | //error | //skipped)")).isEqualTo("0");
    assertThat(JSON.readTree(SarifReport.of(summary)).at("/runs/0/results")).isEmpty();
    assertThat(MarkdownReport.of(summary)).contains("PASS", "not a proof");
  }

  @Test
  void markdownKeepsHostileTextAsText() {
    for (Function<String, Summary> kind :
        List.<Function<String, Summary>>of(
            text -> Summary.of(Samples.audit(text)), text -> Summary.of(Samples.findings(text)))) {
      for (String text : List.of(Samples.HOSTILE, "- a", "1. a", "    a", "===", "~~~")) {
        assertThat(tags(MarkdownReport.of(kind.apply(text))))
            .isEqualTo(tags(MarkdownReport.of(kind.apply("plain"))));
      }
    }
    assertThat(rendered(MarkdownReport.of(Summary.of(AUDIT))).text())
        .contains("<script>alert(1)</script>")
        .doesNotContain("@all", "http://", "\033");
  }

  @Property(seed = "71", tries = 25)
  void anyTextLeavesTheXmlWellFormedAndTheTerminalAlone(@ForAll String text) throws Exception {
    PublishedAudit audit = Samples.audit("x" + text);
    assertThat(junit(Summary.of(audit), "//testsuite/@name"))
        .isEqualTo("Audit of x" + Plain.line(text));
    assertThat(
            TextReport.of(audit, Path.of("report.json"))
                + Narration.of(audit.report().check("mconf/leak")))
        .doesNotContainPattern("[\\p{Cc}\\p{Cf}&&[^\\n]]");
  }

  private static Schema schema(InputStream source) throws IOException {
    try (source) {
      return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
          .getSchema(source);
    }
  }

  private static String junit(Summary summary, String query) throws Exception {
    return XPathFactory.newDefaultInstance()
        .newXPath()
        .evaluate(
            query,
            DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(JunitReport.of(summary).getBytes(UTF_8))));
  }

  private static Element rendered(String markdown) {
    var tables = List.of(TablesExtension.create());
    return Jsoup.parse(
        HtmlRenderer.builder()
            .extensions(tables)
            .build()
            .render(Parser.builder().extensions(tables).build().parse(markdown)));
  }

  static List<String> tags(String markdown) {
    return rendered(markdown).getAllElements().stream().map(Element::tagName).toList();
  }
}
