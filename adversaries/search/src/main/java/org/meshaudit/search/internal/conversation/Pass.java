package org.meshaudit.search.internal.conversation;

import java.util.List;
import java.util.Optional;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.strategy.Party;

/** Time passes. */
public record Pass(Clock clock, int number) implements Move {
  @Override
  public String line() {
    return Move.name(clock) + (clock == Clock.AWAIT ? "" : " " + number);
  }

  @Override
  public String words() {
    return switch (clock) {
      case WAIT -> number == 1 ? "a turn passes" : number + " turns pass";
      case JUMP -> "the clock jumps by " + number / 10.0 + " s";
      case AWAIT -> "the messages are given time to arrive";
    };
  }

  @Override
  public List<Party> parties() {
    return List.of();
  }

  @Override
  public Move withNumber(int other) {
    return new Pass(clock, other);
  }

  /** The ways in which time passes. */
  public enum Clock {
    /** Plays turns. */
    WAIT,
    /** Moves the clock on by rounds. */
    JUMP,
    /** Plays until all that was written has arrived, or is overdue. It has no number. */
    AWAIT
  }

  static final List<Syntax> SYNTAX =
      List.of(
          new Syntax(
              "wait TURNS",
              "Plays turns",
              in -> new Pass(Clock.WAIT, in.line().number(1, MoveReader.MAX_ROUNDS))),
          new Syntax(
              "jump ROUNDS",
              "Moves the clock on",
              in -> new Pass(Clock.JUMP, in.line().number(1, MoveReader.MAX_JUMP))),
          new Syntax(
              "await",
              "Where messages are owed: plays until all has arrived or is overdue",
              in -> new Pass(Clock.AWAIT, 0)));

  @Override
  public void play(Player player) {
    player.pass(this);
  }

  @Override
  public Optional<String> broken(Cast cast) {
    return Controls.unless(
        clock != Clock.AWAIT || cast.game().style() == SecurityGame.Style.AWAITED,
        "'await' is for games in which messages are owed, such as delivery");
  }

  @Override
  public long turns() {
    return clock == Clock.WAIT ? number : 1;
  }
}
