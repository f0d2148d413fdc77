package org.meshaudit.reports.internal.plot;

import java.util.List;
import org.meshaudit.reports.internal.Headline;

/** An answer, and the figures behind it. */
public record PlotPage(Headline headline, List<Section> sections) {
  /** A heading, a paragraph, a table whose first row is its header, and charts. */
  public record Section(String title, String text, List<List<String>> table, List<Chart> charts) {}
}
