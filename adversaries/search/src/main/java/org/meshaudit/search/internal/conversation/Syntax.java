package org.meshaudit.search.internal.conversation;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.meshaudit.games.rules.SecurityGame;

/**
 * How one kind of move is written, and what it means. The reference is made from these.
 *
 * @param usage its first word, and what follows
 */
public record Syntax(String usage, String meaning, Function<MoveReader, Move> reader) {
  /** Returns the moves that every game has. */
  public static List<Syntax> common() {
    return Stream.of(
            Write.SYNTAX,
            Act.SYNTAX,
            Pass.SYNTAX,
            Hand.SYNTAX,
            Pester.SYNTAX,
            Inject.SYNTAX,
            Carry.SYNTAX,
            Pose.SYNTAX,
            Forward.SYNTAX)
        .flatMap(List::stream)
        .toList();
  }

  /** Returns a game's own moves, and then the common ones. */
  static List<Syntax> of(SecurityGame game) {
    return Stream.concat(game.moves().stream().map(OwnMove::syntax), common().stream()).toList();
  }

  String word() {
    return usage.substring(0, (usage + " ").indexOf(' '));
  }
}
