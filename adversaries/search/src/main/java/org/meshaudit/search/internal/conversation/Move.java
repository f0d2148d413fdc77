package org.meshaudit.search.internal.conversation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.meshaudit.games.rules.Query;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.target.Operation;

/**
 * One step of a conversation. It prints, plays and shrinks itself, and its {@link Syntax} reads it.
 */
public interface Move {
  /** Returns the move as a file has it. */
  String line();

  /** Returns it as part of a sentence. */
  String words();

  List<Party> parties();

  void play(Player player);

  /** Returns the rule that it breaks among these parties, if any. */
  Optional<String> broken(Cast cast);

  /** Returns a count that shrinking may lower to 1, or 0 if there is none. */
  default int number() {
    return 0;
  }

  default Move withNumber(int other) {
    return this;
  }

  /** Returns the same with a flipped bit in place of an edit that may come to no more. */
  default Move withPlainEdit() {
    return this;
  }

  /** Returns about how many turns it takes. */
  default long turns() {
    return 1;
  }

  /** Returns how many frames it makes of each that it takes. */
  default int frames() {
    return 1;
  }

  /** Returns its work, in turns and frames. */
  default long size() {
    return turns();
  }

  /** Returns the moves inside it, or else itself. */
  default List<Move> body() {
    return List.of(this);
  }

  /** Returns the same around other moves, or those moves if it holds none. */
  default List<Move> withBody(List<Move> other) {
    return other;
  }

  /** Returns what remains of it when only these parties do. */
  default List<Move> among(Set<Party> left) {
    return left.containsAll(parties()) ? List.of(this) : List.of();
  }

  /** Returns the same with the sides of its query changed, if it makes one. */
  default Move withSides(UnaryOperator<Side> change) {
    return this;
  }

  /** Returns the query that it makes, with stand-ins for the texts. */
  default Optional<Query> query() {
    return Optional.empty();
  }

  /** Returns whether the hidden bit may decide what it does. */
  default boolean isChallenge() {
    return false;
  }

  /**
   * Returns whether the adversary carries frames in it, and so is left to arrange the handshakes.
   */
  default boolean carriesFrames() {
    return false;
  }

  /** Returns whether the adversary takes part in a handshake in it, or repeats one. */
  default boolean attacksHandshake() {
    return carriesFrames();
  }

  /** Returns the optional operations that it needs. */
  default Set<Operation> needs() {
    return Set.of();
  }

  /** Returns a constant's name as files spell it. */
  static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static String names(List<Party> parties, String separator) {
    return parties.stream().map(Party::name).collect(Collectors.joining(separator));
  }
}
