package org.meshaudit.reports.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.meshaudit.reports.internal.Samples;

class PageTest {
  private final Document page = Jsoup.parse(Page.of(Samples.audit("plain")));

  @Test
  void opensWithTheAnswerAndLeavesIntervalsAndHybridsFoldedBelow() {
    assertThat(page.select("header").text()).containsSubsequence("seed 7", "Gate fail", "Broken");
    assertThat(page.select("main > [id]").eachAttr("id"))
        .containsSubsequence("answers", "untested", "findings", "about", "forest", "hybrids");
    assertThat(page.select("main > details[open]")).isEmpty();
  }

  @Test
  void plotsEachCheckThatWasPlayedAndLinksToIt() {
    assertThat(page.select("#forest svg[role=img]")).hasSize(8);
    assertThat(page.select("svg.funnel")).hasSize(8);
    assertThat(page.select("a"))
        .isNotEmpty()
        .allMatch(link -> page.getElementById(link.attr("href").substring(1)) != null);
  }

  @Test
  void aPassEndsBeforeEpsilonAndAFailureLeavesZero() {
    Element pass = page.selectFirst("#forest .plot.pass");
    assertThat(percent(pass, ".bar", "x1")).isZero();
    assertThat(percent(pass, ".bar", "x2"))
        .isPositive()
        .isLessThan(percent(pass, ".epsilon", "x1"));
    assertThat(percent(page.selectFirst("#forest .plot.fail"), ".bar", "x1")).isPositive();
  }

  @Test
  void chainsTheHybrids() {
    assertThat(page.select(".chain").text())
        .containsSubsequence("Hyb0", "pass", "Hyb1", "fail", "gap 0.900", "Hyb2", "pass", "Hyb3");
  }

  @Test
  void explainsAFailureWithOrWithoutTranscripts() {
    Element leak = page.getElementById("/finding-1");
    assertThat(leak.text())
        .contains(
            "Blame: the cipher leaks the receiver",
            "The conversation, shrunk",
            "meshaudit replay report.json mconf/leak --plugin PATH");
    assertThat(leak.select(".graph line")).hasSize(1);
    assertThat(leak.select("td .SHAPE").text()).contains("sends 12 bytes to Eve");
    assertThat(leak.select("mark")).hasSize(2);
    assertThat(page.getElementById("/finding-3").text()).contains("Accepted.", "mint/known");
  }

  @Test
  void hostileTextAddsNoElementAndNoControlToAnyPage() {
    for (Function<String, String> kind :
        List.<Function<String, String>>of(
            text -> Page.of(Samples.audit(text)),
            text -> Page.of(Samples.findings(text)),
            text -> Page.of(Samples.plots(text)),
            text -> Page.of(Samples.matrix(text)))) {
      String hostile = kind.apply(Samples.HOSTILE);
      assertThat(outline(hostile)).isEqualTo(outline(kind.apply("plain")));
      assertThat(Jsoup.parse(hostile).text()).contains("<script>alert(1)</script>", "\\u001b[2J");
      assertThat(hostile).doesNotContainPattern("[\\p{Cc}\\p{Cf}\\p{Cs}&&[^\\n]]");
    }
  }

  @Property(seed = "74", tries = 50)
  void theAxisRunsInOrderFromZeroToOne(
      @ForAll @IntRange(min = 1, max = 9_999_999) int tenMillionths) {
    Scale scale = new Scale(tenMillionths / 3e7);
    assertThat(scale.ticks().stream().map(scale::place).toList())
        .startsWith(0.0)
        .endsWith(1.0)
        .isSorted()
        .doesNotHaveDuplicates();
  }

  private static double percent(Element plot, String part, String attribute) {
    return Double.parseDouble(plot.selectFirst(part).attr(attribute).replace("%", ""));
  }

  private static List<String> outline(String html) {
    return Jsoup.parse(html).getAllElements().stream()
        .map(each -> each.tagName() + each.attributesSize())
        .toList();
  }
}
