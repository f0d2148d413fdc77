package org.meshaudit.games.internal.play;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meshaudit.games.rules.EventLog;
import org.meshaudit.games.rules.EventLog.Accepted;
import org.meshaudit.games.rules.EventLog.Deed;
import org.meshaudit.games.rules.EventLog.Posted;
import org.meshaudit.games.rules.EventLog.Round;
import org.meshaudit.games.rules.Query;
import org.meshaudit.games.strategy.Recording;
import org.meshaudit.games.strategy.View;
import org.meshaudit.protocol.Timing;

/**
 * The challenger's record of one trial. The adversary sees only the {@code view}.
 *
 * @param unverified how many messages honest parties showed with a warning, which are not in R
 * @param abort the rule that the adversary broke, if any
 * @param overrun the limit that ended the trial, if any
 * @param moves how many of the adversary's moves could be cut
 */
public record Transcript(
    Timing timing,
    List<Round> rounds,
    List<Posted> posted,
    List<Accepted> accepted,
    int unverified,
    List<Deed> deeds,
    View view,
    Optional<String> abort,
    Optional<Overrun> overrun,
    Feeding feeding,
    int moves,
    Minutes minutes)
    implements EventLog {
  /** What only the rules of a game read. */
  public record Minutes(
      List<Query> queries,
      List<Made> made,
      Map<String, String> notes,
      Optional<EventLog> withoutAttacker) {
    public static final Minutes NONE =
        new Minutes(List.of(), List.of(), Map.of(), Optional.empty());
  }

  /** Returns the record of a game in which the adversary sees nothing that a view holds. */
  public static Transcript offAir(OpenTarget opened) {
    return offAir(new ViewLog(opened.traits(), opened.survey()), List.of(), Optional.empty());
  }

  /** Returns the record of a game that needs no network. */
  public static Transcript offAir(View view, List<Deed> deeds, Optional<String> abort) {
    return new Transcript(
        Timing.DEFAULT,
        List.of(),
        List.of(),
        List.of(),
        0,
        deeds,
        view,
        abort,
        Optional.empty(),
        Feeding.NONE,
        0,
        Minutes.NONE);
  }

  @Override
  public List<Query> queries() {
    return minutes.queries();
  }

  @Override
  public List<Made> made() {
    return minutes.made();
  }

  @Override
  public Recording recording(Posted posted) {
    return Courier.recording(posted, rounds, Pace.of(this));
  }

  @Override
  public Optional<String> note(String name) {
    return Optional.ofNullable(minutes.notes().get(name));
  }

  @Override
  public Optional<EventLog> withoutAttacker() {
    return minutes.withoutAttacker();
  }

  Transcript endedBy(Overrun limit) {
    return new Transcript(
        timing,
        rounds,
        posted,
        accepted,
        unverified,
        deeds,
        view,
        abort,
        overrun.or(() -> Optional.of(limit)),
        feeding,
        moves,
        minutes);
  }
}
