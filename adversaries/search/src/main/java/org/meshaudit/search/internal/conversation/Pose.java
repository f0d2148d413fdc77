package org.meshaudit.search.internal.conversation;

import java.util.List;
import java.util.Optional;
import org.meshaudit.games.rules.Controls;
import org.meshaudit.games.strategy.Party;

/**
 * The same between an insider and a party, with the insider's names and another's swapped.
 *
 * @param number how many names are swapped in a frame, from its start
 */
public record Pose(Party insider, Party as, Party to, int number) implements Move {
  @Override
  public String line() {
    return "pose " + insider + " " + as + " " + to + " " + number;
  }

  @Override
  public String words() {
    return insider + "'s device talks to " + to + " under " + as + "'s name";
  }

  @Override
  public List<Party> parties() {
    return List.of(insider, as, to);
  }

  @Override
  public Move withNumber(int names) {
    return new Pose(insider, as, to, names);
  }

  static final List<Syntax> SYNTAX =
      List.of(
          new Syntax(
              "pose INSIDER AS TO [N]",
              "Carries frames between the insider and TO, with the first N names of the insider and of AS swapped in each frame",
              in ->
                  new Pose(
                      in.party("an insider"),
                      in.party("whose name she takes"),
                      in.party("a receiver"),
                      in.count())));

  @Override
  public void play(Player player) {
    player.goBetween.pose(this);
  }

  @Override
  public Optional<String> broken(Cast cast) {
    return cast.cannotCarryBetween(parties())
        .or(
            () ->
                Controls.unless(
                    cast.role(insider) == Conversation.Role.INSIDER, "only an insider can pose"));
  }

  @Override
  public long turns() {
    return Carry.TURNS;
  }

  @Override
  public boolean carriesFrames() {
    return true;
  }
}
