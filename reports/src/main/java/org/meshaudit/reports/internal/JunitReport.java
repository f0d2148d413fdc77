package org.meshaudit.reports.internal;

import java.io.StringWriter;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.meshaudit.games.Verdict;

/** {@code junit.xml}. Inconclusive is an error, since servers show a skipped test as green. */
final class JunitReport {
  private final XMLStreamWriter xml;

  private JunitReport(XMLStreamWriter xml) {
    this.xml = xml;
  }

  static String of(Summary summary) {
    StringWriter out = new StringWriter();
    try {
      new JunitReport(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out))
          .write(summary);
    } catch (XMLStreamException e) {
      throw new IllegalStateException("writing to a string cannot fail", e);
    }
    return out + "\n";
  }

  private void write(Summary summary) throws XMLStreamException {
    List<String> outcomes = summary.entries().stream().map(JunitReport::outcome).toList();
    xml.writeStartDocument("UTF-8", "1.0");
    open(0, "testsuites");
    open(1, "testsuite");
    attribute("name", summary.title());
    attribute("tests", outcomes.size());
    attribute("failures", Collections.frequency(outcomes, "failure"));
    attribute("errors", Collections.frequency(outcomes, "error"));
    attribute("skipped", Collections.frequency(outcomes, "skipped"));
    // Checks share their trials, so none has a time of its own. Some readers need the attribute.
    attribute("time", 0);
    open(2, "properties");
    for (Summary.Fact fact : summary.facts()) {
      open(3, "property");
      attribute("name", fact.name().toLowerCase(Locale.ROOT));
      attribute("value", fact.value());
      xml.writeEndElement();
    }
    close(2);
    for (Summary.Entry entry : summary.entries()) {
      testCase(entry);
    }
    if (!summary.overview().warnings().isEmpty()) {
      open(2, "system-err");
      for (String warning : summary.overview().warnings()) {
        xml.writeCharacters("Warning: " + Plain.line(warning) + "\n");
      }
      xml.writeEndElement();
    }
    close(1);
    close(0);
    xml.close();
  }

  private void testCase(Summary.Entry entry) throws XMLStreamException {
    open(2, "testcase");
    attribute("classname", "meshaudit." + entry.id().replaceFirst("/.*", ""));
    attribute("name", entry.id());
    attribute("time", 0);
    String outcome = outcome(entry);
    if (!outcome.isEmpty()) {
      open(3, outcome);
      attribute("message", entry.verdict() + ": " + entry.account());
      if (entry.isRed()) {
        attribute("type", entry.verdict());
        xml.writeCharacters(Plain.line(entry.account()));
      }
      xml.writeEndElement();
    }
    open(3, "system-out");
    xml.writeCharacters(Plain.line((entry.description() + " " + entry.figures()).strip()));
    xml.writeEndElement();
    close(2);
  }

  private static String outcome(Summary.Entry entry) {
    if (entry.isRed()) {
      return entry.verdict() == Verdict.FAIL ? "failure" : "error";
    }
    return entry.verdict() == Verdict.PASS ? "" : "skipped";
  }

  private void open(int depth, String element) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeStartElement(element);
  }

  private void close(int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeEndElement();
  }

  /** XML 1.0 has no way to write most control characters, so they are spelled out. */
  private void attribute(String name, Object value) throws XMLStreamException {
    xml.writeAttribute(name, Plain.line(value.toString()));
  }
}
