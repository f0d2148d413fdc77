package org.meshaudit.search.internal.conversation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.target.Operation;

/** An insider opens the last message that was written to it, edits it, and seals it to another. */
public record Forward(Party insider, Party to, Edit edit, int number) implements Move {
  @Override
  public String line() {
    return "forward "
        + insider
        + " "
        + to
        + " "
        + Move.name(edit)
        + (number == 1 ? "" : " " + number);
  }

  @Override
  public String words() {
    return insider + " opens the last message to her, and seals it to " + to + " " + edit.words;
  }

  @Override
  public List<Party> parties() {
    return List.of(insider, to);
  }

  @Override
  public Move withNumber(int other) {
    return new Forward(insider, to, edit, other);
  }

  static final List<Syntax> SYNTAX =
      List.of(
          new Syntax(
              "forward INSIDER TO [EDIT [COPIES]]",
              "Unwraps the last message to the insider, and wraps it to another. It needs `unwrap` and `wrap`",
              in ->
                  new Forward(
                      in.party("an insider"), in.party("a receiver"), in.edit(), in.count())));

  @Override
  public void play(Player player) {
    player.forward(this);
  }

  @Override
  public Optional<String> broken(Cast cast) {
    return Controls.unless(
        cast.role(insider) == Conversation.Role.INSIDER && cast.haveDevices(List.of(to)),
        "'forward' needs an insider, and a receiver with a device");
  }

  @Override
  public long turns() {
    return 0;
  }

  @Override
  public int frames() {
    return number;
  }

  @Override
  public long size() {
    return number;
  }

  @Override
  public Set<Operation> needs() {
    return Set.of(Operation.UNWRAP, Operation.WRAP);
  }
}
