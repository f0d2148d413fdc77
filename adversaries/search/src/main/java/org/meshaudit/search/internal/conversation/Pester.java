package org.meshaudit.search.internal.conversation;

import java.util.List;
import java.util.Optional;
import org.meshaudit.games.strategy.Party;

/** From here on, the adversary gives a party one such frame in every round. */
public record Pester(Party to, Party from, Pick pick, Edit edit) implements Move {
  @Override
  public String line() {
    return "pester " + to + " " + from + " " + Move.name(pick) + " " + Move.name(edit);
  }

  @Override
  public String words() {
    return "in every round " + new Hand(to, from, pick, edit, 1).words();
  }

  @Override
  public List<Party> parties() {
    return List.of(to, from);
  }

  @Override
  public Move withPlainEdit() {
    return new Pester(to, from, pick, edit.plain());
  }

  static final List<Syntax> SYNTAX =
      List.of(
          new Syntax(
              "pester TO FROM PICK [EDIT]",
              "From here on, gives TO one variant in every round of what was recorded from FROM",
              in ->
                  new Pester(in.party("a receiver"), in.party("a sender"), in.pick(), in.edit())));

  @Override
  public void play(Player player) {
    player.pester(this);
  }

  @Override
  public Optional<String> broken(Cast cast) {
    return cast.lacksAdversary();
  }
}
