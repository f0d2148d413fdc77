package org.meshaudit.reports.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.Verdict;
import org.meshaudit.reports.internal.Numbers;
import org.meshaudit.reports.internal.Plain;
import org.meshaudit.reports.internal.PublishedAudit;
import org.meshaudit.reports.internal.RuleReport;
import org.meshaudit.reports.internal.SelftestMatrix;
import org.meshaudit.reports.internal.plot.PlotPage;

/** Renders a result as one HTML file that holds no script and loads nothing. */
public final class Page {
  private static final TemplateEngine TEMPLATES =
      TemplateEngine.createPrecompiled(
          null,
          ContentType.Html,
          Page.class.getClassLoader(),
          "org.meshaudit.reports.internal.templates");

  private Page() {}

  public static String of(PublishedAudit audit) {
    return render("audit.jte", audit);
  }

  public static String of(RuleReport findings) {
    return render("findings.jte", findings);
  }

  public static String of(SelftestMatrix matrix) {
    return render("matrix.jte", matrix);
  }

  public static String of(PlotPage plots) {
    return render("plots.jte", plots);
  }

  public static String style() {
    return Stream.of("page.css", "figures.css").map(Page::resource).collect(Collectors.joining());
  }

  /** Returns a sign for a verdict, so that none is told by its colour alone. */
  public static String sign(Verdict verdict) {
    return switch (verdict) {
      case PASS -> "✓";
      case FAIL -> "✕";
      case INCONCLUSIVE -> "?";
      case NOT_APPLICABLE -> "–";
      case KNOWN_LIMIT -> "△";
    };
  }

  /** Returns a fragment name that no other id has. */
  public static String anchor(String id) {
    return Pattern.compile("[^a-zA-Z0-9/.-]")
        .matcher(id)
        .replaceAll(odd -> "_" + Integer.toHexString(odd.group().codePointAt(0)) + "_");
  }

  /** Returns the facts of a rule as people write them, without those that are empty. */
  public static Map<String, String> facts(RuleReport.Item item) {
    Map<String, String> facts = new TreeMap<>();
    item.facts().forEach((name, value) -> facts.put(name, written(value)));
    facts.values().removeIf(String::isEmpty);
    return facts;
  }

  private static String written(Object value) {
    if (value instanceof List<?> list) {
      boolean uniform = list.stream().distinct().count() == 1;
      return list.stream()
          .limit(uniform ? 1 : list.size())
          .map(Page::written)
          .collect(Collectors.joining(", "));
    }
    return value instanceof Double number && Double.isFinite(number)
        ? Numbers.rounded(number, 6)
        : value.toString();
  }

  /** The templates escape markup. Controls and direction marks are spelled out here, for all. */
  private static String render(String template, Object model) {
    StringOutput out = new StringOutput();
    TEMPLATES.render(template, model, out);
    return Plain.lines(out.toString()).strip() + "\n";
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
