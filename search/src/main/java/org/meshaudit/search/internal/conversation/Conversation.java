package org.meshaudit.search.internal.conversation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.play.ChanceLoss;
import org.meshaudit.games.internal.play.Delivery;
import org.meshaudit.games.internal.play.Mconf;
import org.meshaudit.games.internal.play.Mint;
import org.meshaudit.games.internal.play.Trial;
import org.meshaudit.games.internal.play.TrialContext;
import org.meshaudit.games.internal.play.TwoWorlds;
import org.meshaudit.games.internal.play.WinChallenger;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.games.strategy.Scene;
import org.meshaudit.games.target.Operation;

/**
 * An adversary's moves as plain data, so that they can be drawn, shrunk, saved and played again.
 *
 * @param property what it attacks, which decides the game
 * @param cast the parties, in the order in which each befriends the others
 */
public record Conversation(
    Property property, Intervals intervals, int textSeed, List<Member> cast, List<Move> moves) {
  /** The properties of the guessing games. */
  public static final Set<Property> SECRETS =
      Set.of(Property.CONTENT, Property.LENGTH, Property.RECEIVER, Property.ACTIVITY);

  private static final int CARRYING_TURNS = 4;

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

  public Conversation withCast(List<Member> other) {
    return new Conversation(property, intervals, textSeed, other, moves);
  }

  public Conversation withMoves(List<Move> other) {
    return new Conversation(property, intervals, textSeed, cast, other);
  }

  public Conversation withIntervals(Intervals other) {
    return new Conversation(property, other, textSeed, cast, moves);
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
    return withCast(List.copyOf(kept))
        .withMoves(
            Shrinking.among(kept.stream().map(Member::party).collect(Collectors.toSet()), moves));
  }

  /** Returns the same with half its crowd, and each repeat, wait and flood half as long. */
  public Conversation halved() {
    UnaryOperator<Move> half =
        move ->
            move.number() > 1 && size(List.of(move)) > CARRYING_TURNS
                ? move.withNumber((move.number() + 1) / 2)
                : move;
    return withMoves(moves.stream().map(half).toList()).withCrowd(crowd() / 2);
  }

  /** Returns the game with a hidden bit that this is played in. */
  public TwoWorlds worlds() {
    return (property == Property.ACTIVITY
            ? Mconf.COVER
            : property == Property.LENGTH ? Mconf.LENGTH : Mconf.MCONF)
        .against(new Scene("conversation", game -> new Player(this, game).play()));
  }

  /** Plays it in its game that is won or lost. */
  public Trial attack(TrialContext context) {
    WinChallenger challenger =
        switch (property) {
          case REPLAY -> Mint.REPLAY;
          case DELIVERY -> Delivery.DELIVERY;
          case CENSORSHIP -> Delivery.CENSORSHIP;
          default -> Mint.MINT;
        };
    return challenger.play(game -> new Player(this, game).play(), context);
  }

  /** Returns whether a win may be a loss that the target would have had anyway. */
  public boolean winsByChance(TrialContext won) {
    int pairs =
        (int) Math.max(LEAST_PAIRS, Math.min(ChanceLoss.MOST_PAIRS, CONFIRMING_WORK / size()));
    return property == Property.CENSORSHIP
        && ChanceLoss.doubt(game -> new Player(this, game).play(), won, pairs).isPresent();
  }

  /** Returns those whom the challenges name. */
  public List<Party> suspects() {
    return plainMoves()
        .filter(move -> move instanceof Move.Write write && write.isChallenge())
        .flatMap(move -> move.parties().stream())
        .distinct()
        .toList();
  }

  /** Returns whether the adversary carries frames, and so is left to arrange the handshakes. */
  boolean carriesFrames() {
    return plainMoves().anyMatch(move -> move instanceof Move.Carry || move instanceof Move.Pose);
  }

  /** Returns whether the adversary takes part in a handshake, or repeats one. */
  public boolean attacksHandshake() {
    return carriesFrames()
        || plainMoves()
            .anyMatch(move -> move instanceof Move.Hand hand && hand.pick() == Pick.HANDSHAKE);
  }

  /** Returns the same with each query's sides changed. */
  public Conversation withSides(UnaryOperator<Move.Side> change) {
    UnaryOperator<Move> plain = move -> move instanceof Move.Write write ? write.map(change) : move;
    return withMoves(
        moves.stream()
            .map(
                move ->
                    move instanceof Move.Repeat repeat
                        ? new Move.Repeat(
                            repeat.number(), repeat.body().stream().map(plain).toList())
                        : plain.apply(move))
            .toList());
  }

  private Stream<Move> plainMoves() {
    return moves.stream()
        .flatMap(
            each -> each instanceof Move.Repeat repeat ? repeat.body().stream() : Stream.of(each));
  }

  /** Returns the optional operations that its moves need. */
  public Set<Operation> needs() {
    Set<Operation> needs = EnumSet.noneOf(Operation.class);
    for (Move move : plainMoves().toList()) {
      if (move instanceof Move.Forward) {
        needs.addAll(List.of(Operation.UNWRAP, Operation.WRAP));
      } else if (move instanceof Move.Act act && act.verb() == Move.Verb.RESTART) {
        needs.add(Operation.RESTART);
      }
    }
    return needs;
  }

  /**
   * Returns about how many turns and frames it takes, by which work is budgeted without a clock.
   */
  public long size() {
    return 2L * cast.size() + size(moves);
  }

  static long size(List<Move> moves) {
    long size = 0;
    for (Move move : moves) {
      if (move instanceof Move.Repeat repeat) {
        size += repeat.number() * Math.max(1, size(repeat.body()));
      } else if (move instanceof Move.Hand hand) {
        size += 1 + hand.copies() / 4;
      } else if (move instanceof Move.Pass pass && pass.clock() == Move.Clock.JUMP) {
        size++;
      } else {
        boolean carries = move instanceof Move.Carry || move instanceof Move.Pose;
        size +=
            move instanceof Move.Act ? 0 : carries ? CARRYING_TURNS : Math.max(1, move.number());
      }
    }
    return size;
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
