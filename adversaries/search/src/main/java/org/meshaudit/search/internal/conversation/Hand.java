package org.meshaudit.search.internal.conversation;

import java.util.List;
import java.util.Optional;
import org.meshaudit.games.strategy.Party;

/** The adversary gives a party {@code copies} variants of each picked message. */
public record Hand(Party to, Party from, Pick pick, Edit edit, int copies) implements Move {
  @Override
  public String line() {
    return "hand "
        + to
        + " "
        + from
        + " "
        + Move.name(pick)
        + " "
        + Move.name(edit)
        + (copies == 1 ? "" : " " + copies);
  }

  @Override
  public String words() {
    return to
        + " is handed "
        + from
        + "'s "
        + pick.words
        + (edit == Edit.INTACT ? "" : ", " + edit.words)
        + (copies == 1 ? "" : ", in " + copies + " copies");
  }

  @Override
  public List<Party> parties() {
    return List.of(to, from);
  }

  @Override
  public int number() {
    return edit.sweepsTag() ? 0 : copies;
  }

  @Override
  public Move withNumber(int other) {
    return new Hand(to, from, pick, edit, other);
  }

  @Override
  public Move withPlainEdit() {
    return new Hand(to, from, pick, edit.plain(), copies);
  }

  static final List<Syntax> SYNTAX =
      List.of(
          new Syntax(
              "hand TO FROM PICK [EDIT [COPIES]]",
              "Gives TO variants of what was recorded from FROM",
              in ->
                  new Hand(
                      in.party("a receiver"),
                      in.party("a sender"),
                      in.pick(),
                      in.edit(),
                      in.count())));

  @Override
  public void play(Player player) {
    player.hand(this);
  }

  @Override
  public Optional<String> broken(Cast cast) {
    return cast.lacksAdversary();
  }

  @Override
  public long turns() {
    return 0;
  }

  @Override
  public int frames() {
    return copies;
  }

  @Override
  public long size() {
    return 1L + copies / 4;
  }

  @Override
  public boolean attacksHandshake() {
    return pick == Pick.HANDSHAKE;
  }
}
