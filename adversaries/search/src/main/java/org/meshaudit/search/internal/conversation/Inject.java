package org.meshaudit.search.internal.conversation;

import java.util.List;
import java.util.Optional;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.protocol.Bytes;

/** The adversary gives a party these very bytes. */
public record Inject(Party to, Bytes frame) implements Move {
  @Override
  public String line() {
    return "inject " + to + " " + (frame.length() == 0 ? "empty" : frame.hex());
  }

  @Override
  public String words() {
    return to + " is handed a frame of " + frame.length() + " bytes";
  }

  @Override
  public List<Party> parties() {
    return List.of(to);
  }

  static final List<Syntax> SYNTAX =
      List.of(
          new Syntax(
              "inject TO HEX",
              "Gives TO these bytes, or `empty`",
              in -> new Inject(in.party("a receiver"), in.frame())));

  @Override
  public void play(Player player) {
    player.inject(to, frame);
  }

  @Override
  public Optional<String> broken(Cast cast) {
    return cast.lacksAdversary();
  }
}
