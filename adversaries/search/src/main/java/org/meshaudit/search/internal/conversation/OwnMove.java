package org.meshaudit.search.internal.conversation;

import java.util.List;
import java.util.Optional;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.rules.MoveKind;
import org.meshaudit.games.strategy.Party;

/** A move that one game defines. The challenger plays it. */
record OwnMove(MoveKind kind, List<Party> parties) implements Move {
  static Syntax syntax(MoveKind kind) {
    return new Syntax(
        kind.usage(),
        kind.meaning(),
        in -> new OwnMove(kind, kind.roles().stream().map(in::party).toList()));
  }

  @Override
  public String line() {
    return (kind.word() + " " + Move.names(parties, " ")).strip();
  }

  @Override
  public String words() {
    return kind.words(parties);
  }

  @Override
  public void play(Player player) {
    player.makeOwn(this);
  }

  @Override
  public Optional<String> broken(Cast cast) {
    return Controls.unless(
        kind.takes(parties), "the parties of this move are honest, and all different");
  }

  @Override
  public long turns() {
    return Carry.TURNS;
  }

  @Override
  public boolean isChallenge() {
    return true;
  }
}
