package org.meshaudit.search.internal.conversation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.search.internal.conversation.Conversation.Member;

/**
 * Reads the parts of a move from the rest of its line.
 *
 * @param cast the parties, by their names in lower case
 */
public record MoveReader(FileLine line, Map<String, Member> cast) {
  /** Half of a trial's limit, which leaves room for a target's delays. */
  static final int MAX_ROUNDS = 50_000;

  static final int MAX_FRAMES = 1 << 20;
  static final int MAX_JUMP = 1_000_000_000;

  List<Party> parties() {
    List<Party> parties = new ArrayList<>();
    do {
      parties.add(party("a party"));
    } while (!line.isSpent());
    return parties;
  }

  Optional<Side> side() {
    String[] parts = line.word("a receiver, as in Bob:random, or 'nothing'").split(":", 3);
    return parts[0].equals("nothing") && parts.length == 1
        ? Optional.empty()
        : Optional.of(
            new Side(
                named(parts[0]),
                parts.length < 2 ? Text.RANDOM : line.choice(Text.values(), parts[1]),
                parts.length < 3 ? Side.LONGEST : line.number(parts[2], 1, Side.LONGEST)));
  }

  Bytes frame() {
    String digits = line.word("a frame in hex, or 'empty'");
    try {
      return digits.equals("empty") ? Bytes.EMPTY : Bytes.fromHex(digits);
    } catch (IllegalArgumentException e) {
      throw line.error(
          "'" + FileLine.quote(digits) + "' is neither 'empty' nor hex digits, two for each byte.");
    }
  }

  Pick pick() {
    return line.choice(Pick.values(), line.word("which messages"));
  }

  Edit edit() {
    return line.isSpent() ? Edit.INTACT : line.choice(Edit.values(), line.word("an edit"));
  }

  int count() {
    return line.isSpent() ? 1 : line.number(1, MAX_FRAMES);
  }

  Party party(String wanted) {
    return named(line.word(wanted));
  }

  private Party named(String name) {
    line.require(
        cast.containsKey(name),
        "'" + FileLine.quote(name) + "' is not a party. Name it first, as in 'honest Alice Bob'");
    return requireNonNull(cast.get(name)).party();
  }
}
