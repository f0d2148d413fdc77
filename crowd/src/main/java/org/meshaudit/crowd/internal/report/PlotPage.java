package org.meshaudit.crowd.internal.report;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.List;

/** One self-contained HTML file, with no script. */
public record PlotPage(String title, String summary, List<Section> sections) {
  /** A heading, a paragraph, a table whose first row is its header, and charts. */
  public record Section(String title, String text, List<List<String>> table, List<Chart> charts) {}

  public String html() {
    StringOutput html = new StringOutput();
    TemplateEngine.createPrecompiled(
            null,
            ContentType.Html,
            PlotPage.class.getClassLoader(),
            PlotPage.class.getPackageName() + ".generated")
        .render("page.jte", this, html);
    return html.toString();
  }
}
