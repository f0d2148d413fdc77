package org.meshaudit.search.internal.conversation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.meshaudit.games.internal.Suggestions;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.search.internal.conversation.Conversation.Member;
import org.meshaudit.search.internal.conversation.Conversation.Role;

/**
 * Reads a move from the rest of its line.
 *
 * @param cast the parties, by their names in lower case
 */
record MoveReader(FileLine line, Map<String, Member> cast) {
  /** Half of a trial's limit, which leaves room for a target's delays. */
  static final int MAX_ROUNDS = 50_000;

  static final int MAX_FRAMES = 1 << 20;
  private static final int MAX_JUMP = 1_000_000_000;
  private static final List<String> FIRST_WORDS =
      List.of(
          "write queue wait jump await hand pester inject carry pose forward repeat end property intervals text-seed"
              .split(" ", -1));

  Move read(String verb) {
    return switch (verb) {
      case "write", "queue" -> write(verb.equals("queue"));
      case "wait" -> new Move.Pass(Move.Clock.WAIT, line.number(1, MAX_ROUNDS));
      case "jump" -> new Move.Pass(Move.Clock.JUMP, line.number(1, MAX_JUMP));
      case "await" -> new Move.Pass(Move.Clock.AWAIT, 0);
      case "hand" -> new Move.Hand(party("a receiver"), party("a sender"), pick(), edit(), count());
      case "pester" -> new Move.Pester(party("a receiver"), party("a sender"), pick(), edit());
      case "inject" -> new Move.Inject(party("a receiver"), frame());
      case "carry" -> carry(party("a party"), party("another party"));
      case "pose" ->
          new Move.Pose(
              party("an insider"), party("whose name she takes"), party("a receiver"), count());
      case "forward" -> new Move.Forward(party("an insider"), party("a receiver"), edit(), count());
      default -> act(verb);
    };
  }

  private Move write(boolean queued) {
    Party sender = party("a sender");
    Optional<Move.Side> zero = side();
    line.require(
        line.isSpent() || line.word("'or'").equals("or"),
        "put 'or' between the two sides of a query");
    return new Move.Write(sender, zero, line.isSpent() ? zero : side(), queued);
  }

  private Move carry(Party one, Party other) {
    String word = line.isSpent() ? "intact" : line.word("an edit");
    Optional<Edit> edit =
        word.equals("drop") ? Optional.empty() : Optional.of(line.choice(Edit.values(), word));
    return new Move.Carry(one, other, edit, count());
  }

  private Move act(String verb) {
    List<String> known =
        Stream.concat(
                FIRST_WORDS.stream(),
                Stream.<Enum<?>>concat(Stream.of(Move.Verb.values()), Stream.of(Role.values()))
                    .map(Move::name))
            .toList();
    Move.Verb act =
        FileLine.find(Move.Verb.values(), verb)
            .orElseThrow(
                () ->
                    line.error(
                        "there is no move '"
                            + FileLine.quote(verb)
                            + "'."
                            + Suggestions.didYouMean(FileLine.quote(verb), known)));
    List<Party> parties = new ArrayList<>();
    do {
      parties.add(party("a party"));
    } while (!line.isSpent());
    return new Move.Act(act, parties);
  }

  private Optional<Move.Side> side() {
    String[] parts = line.word("a receiver, as in Bob:random, or 'nothing'").split(":", 3);
    return parts[0].equals("nothing") && parts.length == 1
        ? Optional.empty()
        : Optional.of(
            new Move.Side(
                named(parts[0]),
                parts.length < 2 ? Text.RANDOM : line.choice(Text.values(), parts[1]),
                parts.length < 3
                    ? Move.Side.LONGEST
                    : line.number(parts[2], 1, Move.Side.LONGEST)));
  }

  private Bytes frame() {
    String digits = line.word("a frame in hex, or 'empty'");
    try {
      return digits.equals("empty") ? Bytes.EMPTY : Bytes.fromHex(digits);
    } catch (IllegalArgumentException e) {
      throw line.error(
          "'" + FileLine.quote(digits) + "' is neither 'empty' nor hex digits, two for each byte.");
    }
  }

  private Pick pick() {
    return line.choice(Pick.values(), line.word("which messages"));
  }

  private Edit edit() {
    return line.isSpent() ? Edit.INTACT : line.choice(Edit.values(), line.word("an edit"));
  }

  private int count() {
    return line.isSpent() ? 1 : line.number(1, MAX_FRAMES);
  }

  private Party party(String wanted) {
    return named(line.word(wanted));
  }

  private Party named(String name) {
    line.require(
        cast.containsKey(name),
        "'" + FileLine.quote(name) + "' is not a party. Name it first, as in 'honest Alice Bob'");
    return requireNonNull(cast.get(name)).party();
  }
}
