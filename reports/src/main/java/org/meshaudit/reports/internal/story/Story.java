package org.meshaudit.reports.internal.story;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.play.Mint;
import org.meshaudit.games.internal.play.Transcript;
import org.meshaudit.games.internal.run.CheckResult;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.reports.internal.Numbers;
import org.meshaudit.reports.internal.story.RoundEvent.Mark;

/**
 * The witness of a failure, told round by round.
 *
 * @param worlds a name for each transcript
 * @param rows the rounds in which something happened; of a long trial, the start and the turn
 * @param omitted how many eventful rounds after the last row are left out
 */
public record Story(
    List<String> worlds, List<Row> rows, int omitted, Optional<TellingBytes> exhibit) {
  private static final int MAX_EVENTS = 10;

  /**
   * One round.
   *
   * @param omitted how many eventful rounds before it are left out
   * @param cells its events in each world
   */
  public record Row(int round, long nowMs, int omitted, List<List<RoundEvent>> cells) {
    public String time() {
      return Numbers.exact(nowMs / 1000.0) + " s";
    }

    private boolean isDecisive() {
      return cells.stream().flatMap(List::stream).anyMatch(event -> event.mark().isDecisive());
    }
  }

  /** Returns nothing for a check that keeps no transcript. */
  public static Optional<Story> of(CheckResult check, int maxRows) {
    List<Transcript> played = check.worlds();
    if (played.isEmpty()) {
      return Optional.empty();
    }
    Transcript first = played.get(0);
    if (played.size() == 1) {
      List<EventLog.Accepted> forgeries =
          switch (check.check().property() instanceof Property usual ? usual : Property.OTHER) {
            case REPLAY -> Mint.REPLAY.wins(first);
            case AUTHENTICITY, GROUPS -> Mint.MINT.wins(first);
            default -> List.of();
          };
      Optional<TellingBytes> exhibit =
          check.check().property() == Property.EXPIRY
              ? WinningBytes.lingering(first)
              : forgeries.stream()
                  .findFirst()
                  .flatMap(forged -> WinningBytes.forged(first, forged));
      return Optional.of(
          told(
              List.of("The trial"),
              rows(played, List.of(new WorldReader(first, Optional.empty(), forgeries))),
              maxRows,
              exhibit));
    }
    Transcript second = played.get(1);
    List<WorldReader> twins =
        List.of(
            new WorldReader(first, Optional.of(second), List.of()),
            new WorldReader(second, Optional.of(first), List.of()));
    return Optional.of(
        told(
            List.of("World 0", "World 1"),
            rows(played, twins),
            maxRows,
            WorldContrast.of(check).flatMap(WorldContrast::exhibit)));
  }

  /** Returns the marks that occur, for a legend. */
  public List<Mark> marks() {
    return rows.stream()
        .flatMap(row -> row.cells().stream().flatMap(List::stream))
        .map(RoundEvent::mark)
        .filter(mark -> mark != Mark.NONE)
        .distinct()
        .sorted()
        .toList();
  }

  private static List<Row> rows(List<Transcript> played, List<WorldReader> worlds) {
    Transcript longest =
        Collections.max(played, Comparator.comparingInt(each -> each.rounds().size()));
    return longest.rounds().stream()
        .map(
            round ->
                new Row(
                    round.number(),
                    round.nowMs(),
                    0,
                    worlds.stream().map(world -> shortened(world.events(round.number()))).toList()))
        .filter(row -> row.cells().stream().anyMatch(cell -> !cell.isEmpty()))
        .toList();
  }

  /** Keeps the first rounds, and those that lead up to the first decisive one or to the end. */
  private static Story told(
      List<String> names, List<Row> all, int maxRows, Optional<TellingBytes> exhibit) {
    int turn =
        IntStream.range(0, all.size())
            .filter(i -> all.get(i).isDecisive())
            .findFirst()
            .orElse(all.size());
    int end = Math.min(all.size(), Math.max(maxRows, turn + maxRows / 4));
    int gap = Math.max(0, end - maxRows);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < end - gap; i++) {
      Row row = all.get(i < maxRows / 2 ? i : i + gap);
      rows.add(new Row(row.round(), row.nowMs(), i == maxRows / 2 ? gap : 0, row.cells()));
    }
    return new Story(names, rows, all.size() - end, exhibit);
  }

  private static List<RoundEvent> shortened(List<RoundEvent> events) {
    if (events.size() <= MAX_EVENTS) {
      return events;
    }
    List<RoundEvent> kept =
        new ArrayList<>(
            events.stream()
                .sorted(Comparator.comparing(RoundEvent::mark).reversed())
                .limit(MAX_EVENTS - 1)
                .toList());
    kept.add(new RoundEvent("and " + (events.size() - kept.size()) + " more events", Mark.NONE));
    return kept;
  }
}
