package org.meshaudit.search.internal.conversation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.SecurityProperty;
import org.meshaudit.games.internal.play.Challenger;
import org.meshaudit.games.internal.play.ChanceLoss;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.rules.SecurityGame;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.target.Operation;

/**
 * An adversary's moves as plain data, so that they can be drawn, shrunk, saved and played again.
 *
 * @param cast the parties, in the order in which each befriends the others
 */
public record Conversation(
    SecurityGame game, Intervals intervals, int textSeed, List<Member> cast, List<Move> moves) {

  /** The turns that the confirmation of a censor's win may take, about. */
  private static final long CONFIRMING_WORK = 8_000;

  /** Enough to confirm a long attack that works two times in five. */
  private static final int LEAST_PAIRS = 40;

  /** What a party is. An honest one's device sleeps from the start if it is absent. */
  public enum Role {
    HONEST,
    ABSENT,
    /** Absent, and no friend of other acquaintances, so that a crowd of them costs few keys. */
    ACQUAINTANCE,
    /** Malicious, with no key. It starts in range of every honest party. */
    LISTENER,
    /** Malicious, and a friend with a device of the target. */
    INSIDER,
    /** Malicious, and offers a key of zeros, which a device may refuse. */
    HOSTILE;

    public Member named(String name) {
      return new Member(new Party(name, compareTo(LISTENER) < 0), this);
    }
  }

  public record Member(Party party, Role role) {}

  /** The mesh's intervals, in rounds. */
  public record Intervals(int sendEvery, int digestEvery, int keepFor) {}

  /** Returns what it attacks. */
  public SecurityProperty property() {
    return game.property();
  }

  public boolean isGuessed() {
    return game.style() == SecurityGame.Style.GUESSED;
  }

  public Conversation withCast(List<Member> other) {
    return new Conversation(game, intervals, textSeed, other, moves);
  }

  public Conversation withMoves(List<Move> other) {
    return new Conversation(game, intervals, textSeed, cast, other);
  }

  public Conversation withIntervals(Intervals other) {
    return new Conversation(game, other, textSeed, cast, moves);
  }

  /** Returns how many acquaintances it has. */
  public int crowd() {
    return (int) cast.stream().filter(member -> member.role() == Role.ACQUAINTANCE).count();
  }

  /** Returns the same without the acquaintances past the first {@code most}, or their moves. */
  public Conversation withCrowd(int most) {
    List<Member> kept = new ArrayList<>(cast);
    kept.removeAll(
        cast.stream().filter(member -> member.role() == Role.ACQUAINTANCE).skip(most).toList());
    return withCast(List.copyOf(kept)).withMoves(movesAmong(kept));
  }

  /** Returns the same with half its crowd, and each repeat, wait and flood half as long. */
  public Conversation halved() {
    UnaryOperator<Move> half =
        move ->
            move.number() > 1 && move.size() > Carry.TURNS
                ? move.withNumber((move.number() + 1) / 2)
                : move;
    return withMoves(moves.stream().map(half).toList()).withCrowd(crowd() / 2);
  }

  /** Returns the game with a hidden bit that this is played in. */
  public TwoWorlds worlds() {
    return Challenger.guessing(
        game, new Scene("conversation", handle -> new Player(this, handle).play()));
  }

  /** Plays it in its game that is won or lost. */
  public Trial attack(TrialContext context) {
    return Challenger.attacked(game, handle -> new Player(this, handle).play(), context);
  }

  /** Returns whether a win may be a loss that the target would have had anyway. */
  public boolean winsByChance(TrialContext won) {
    int pairs =
        (int) Math.max(LEAST_PAIRS, Math.min(ChanceLoss.MOST_PAIRS, CONFIRMING_WORK / size()));
    return ChanceLoss.doubt(game, handle -> new Player(this, handle).play(), won, pairs)
        .isPresent();
  }

  /** Returns those whom the challenges name. */
  public List<Party> suspects() {
    return plainMoves()
        .filter(Move::isChallenge)
        .flatMap(move -> move.parties().stream())
        .distinct()
        .toList();
  }

  /** Returns whether the adversary carries frames, and so is left to arrange the handshakes. */
  boolean carriesFrames() {
    return plainMoves().anyMatch(Move::carriesFrames);
  }

  /** Returns whether the adversary takes part in a handshake, or repeats one. */
  public boolean attacksHandshake() {
    return plainMoves().anyMatch(Move::attacksHandshake);
  }

  /** Returns the same with each query's sides changed. */
  public Conversation withSides(UnaryOperator<Side> change) {
    return withMoves(moves.stream().map(move -> move.withSides(change)).toList());
  }

  /** Returns what remains of its moves when only these parties do. */
  List<Move> movesAmong(List<Member> members) {
    Set<Party> left = members.stream().map(Member::party).collect(Collectors.toSet());
    return moves.stream().flatMap(move -> move.among(left).stream()).toList();
  }

  Stream<Move> plainMoves() {
    return moves.stream().flatMap(each -> each.body().stream());
  }

  /** Returns the optional requests that its game and its moves need. */
  public Set<String> needs() {
    return Stream.concat(
            game.needs().stream(),
            plainMoves().flatMap(move -> move.needs().stream()).map(Operation::toString))
        .collect(Collectors.toSet());
  }

  /**
   * Returns about how many turns and frames it takes, by which work is budgeted without a clock.
   */
  public long size() {
    return 2L * cast.size() + moves.stream().mapToLong(Move::size).sum();
  }

  /** Tells it in a sentence or two. */
  public String words() {
    long friends = cast.stream().filter(member -> member.role() != Role.LISTENER).count();
    return "Among "
        + friends
        + " friends, with a turn every "
        + intervals.sendEvery() / 10.0
        + " s: "
        + moves.stream().limit(12).map(Move::words).collect(Collectors.joining("; "))
        + (moves.size() > 12 ? "; and more." : ".");
  }
}
