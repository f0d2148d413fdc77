package org.meshaudit.reports.internal.story;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.reports.internal.Numbers;
import org.meshaudit.reports.internal.Plain;

/** A {@link Story} for a terminal. */
public final class Narration {
  private static final int MAX_ROWS = 60;

  private Narration() {}

  /** Returns the witness of a check in words, or nothing if it keeps no transcript. */
  public static String of(CheckResult check) {
    return Story.of(check, MAX_ROWS)
        .map(
            story ->
                cast(check) + rounds(story) + story.exhibit().map(Narration::exhibit).orElse(""))
        .orElse("");
  }

  private static String cast(CheckResult check) {
    String parties =
        check.worlds().get(0).view().parties().stream()
            .map(party -> party + (party.isHonest() ? "" : " (malicious)"))
            .collect(Collectors.joining(", "));
    return "\n"
        + Plain.wrapped("A trial that counted against the target, with " + parties + ":", "");
  }

  private static String rounds(Story story) {
    StringBuilder out = new StringBuilder();
    story
        .marks()
        .forEach(
            mark ->
                out.append("  ")
                    .append(mark.sign())
                    .append(" marks: ")
                    .append(mark.meaning())
                    .append('\n'));
    out.append('\n');
    for (Story.Row row : story.rows()) {
      out.append(omitted(row.omitted()))
          .append("Round ")
          .append(row.round())
          .append(", at ")
          .append(row.time())
          .append('\n');
      List<List<RoundEvent>> cells = row.cells();
      for (int world = 0; world < cells.size(); world++) {
        for (RoundEvent event : cells.get(world)) {
          boolean shared = cells.stream().allMatch(cell -> cell.contains(event));
          if (!shared || world == 0) {
            String where = shared ? "" : "World " + world + ": ";
            out.append(
                String.format(
                    Locale.ROOT,
                    "  %1s %s%s\n",
                    event.mark().sign(),
                    where,
                    Plain.line(event.text())));
          }
        }
      }
    }
    return out.append(omitted(story.omitted())).toString();
  }

  private static String omitted(int rounds) {
    return rounds == 0 ? "" : "(" + Numbers.counted(rounds, "more round") + ")\n";
  }

  private static String exhibit(TellingBytes exhibit) {
    StringBuilder out = new StringBuilder("\n").append(Plain.wrapped(exhibit.caption(), ""));
    for (TellingBytes.Dump dump : exhibit.dumps()) {
      out.append("\n  ").append(Plain.line(dump.heading())).append('\n');
      for (TellingBytes.Dump.Line line : dump.lines()) {
        out.append("  ").append(line.address()).append(' ');
        line.cells().forEach(cell -> out.append(cell.isMarked() ? " *" : "  ").append(cell.hex()));
        out.append('\n');
      }
    }
    return out.toString();
  }
}
