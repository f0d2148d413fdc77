package org.meshaudit.search.internal.conversation;

import java.util.List;
import java.util.Optional;
import org.meshaudit.games.strategy.Party;

/**
 * The adversary carries the frames between two parties, for as long as a handshake takes.
 *
 * @param edit what it does to the frame of this {@code number}; if empty, it drops that and all
 *     later ones
 */
public record Carry(Party one, Party other, Optional<Edit> edit, int number) implements Move {
  public Carry(Party one, Party other) {
    this(one, other, Optional.of(Edit.INTACT), 1);
  }

  private boolean isFaithful() {
    return edit.equals(Optional.of(Edit.INTACT));
  }

  @Override
  public String line() {
    return "carry "
        + one
        + " "
        + other
        + (isFaithful() ? "" : " " + edit.map(Move::name).orElse("drop") + " " + number);
  }

  @Override
  public String words() {
    return "the adversary carries the frames between "
        + one
        + " and "
        + other
        + (isFaithful()
            ? ""
            : edit.map(it -> ", number " + number + " " + it.words)
                .orElse(", and drops them from number " + number + " on"));
  }

  @Override
  public List<Party> parties() {
    return List.of(one, other);
  }

  @Override
  public Move withNumber(int nth) {
    return new Carry(one, other, edit, nth);
  }

  /** About as long as a handshake takes. */
  static final int TURNS = 4;

  static final List<Syntax> SYNTAX =
      List.of(
          new Syntax(
              "carry A B [EDIT N]",
              "Carries the frames between A and B for as long as a handshake takes, and edits the N-th. With `drop` for EDIT, the N-th and later ones are lost",
              Carry::read));

  private static Move read(MoveReader in) {
    Party one = in.party("a party");
    Party other = in.party("another party");
    String word = in.line().isSpent() ? "intact" : in.line().word("an edit");
    return new Carry(
        one,
        other,
        word.equals("drop") ? Optional.empty() : Optional.of(in.line().choice(Edit.values(), word)),
        in.count());
  }

  @Override
  public void play(Player player) {
    player.goBetween.carry(this);
  }

  @Override
  public Optional<String> broken(Cast cast) {
    return cast.cannotCarryBetween(parties());
  }

  @Override
  public long turns() {
    return TURNS;
  }

  @Override
  public boolean carriesFrames() {
    return true;
  }
}
