package org.meshaudit.search.internal.conversation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.Shrinker;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.search.internal.conversation.Conversation.Member;

/** Cuts a conversation down to the fewest parties, messages and moves that still fail. */
public final class Shrinking {
  /** The turns and frames that all attempts together may take, about. */
  private static final long WORK = 25_000;

  private static final int LONG_TURN = 16;
  private static final int MOST_ATTEMPTS = 600;

  private final Shrinker<Conversation> shrinker;

  private Shrinking(Shrinker<Conversation> shrinker) {
    this.shrinker = shrinker;
  }

  /** Ends when no single thing can go, which need not be the smallest conversation there is. */
  public static Conversation shrink(Conversation failing, Predicate<Conversation> stillFails) {
    long[] work = {0};
    Shrinking shrinking =
        new Shrinking(
            new Shrinker<>(
                failing,
                smaller -> (work[0] += smaller.size()) <= WORK && stillFails.test(smaller),
                MOST_ATTEMPTS));
    // The wait for a lost message is counted in rounds, and costs the less the fewer turns it has.
    boolean waits =
        failing.property() == Property.DELIVERY || failing.property() == Property.CENSORSHIP;
    if (waits && failing.intervals().sendEvery() < LONG_TURN) {
      shrinking.shrinker.offer(withTurn(failing, LONG_TURN));
    }
    Conversation before;
    do {
      before = shrinking.now();
      shrinking.dropMoves();
      shrinking.nameTexts();
      shrinking.lowerNumbers();
      shrinking.dropParties();
    } while (!shrinking.now().equals(before));
    if (!waits) {
      shrinking.simplify();
    }
    return shrinking.now();
  }

  private Conversation now() {
    return shrinker.smallest();
  }

  private void dropMoves() {
    shrinker.drop(Conversation::moves, Conversation::withMoves);
    for (int i = now().moves().size() - 1; i >= 0; i--) {
      int at = i;
      if (now().moves().get(at) instanceof Move.Repeat repeat
          && !shrinker.offer(replaced(now(), at, repeat.body()))) {
        shrinker.drop(
            each -> ((Move.Repeat) each.moves().get(at)).body(),
            (each, body) ->
                body.isEmpty()
                    ? each
                    : replaced(each, at, List.of(new Move.Repeat(repeat.number(), body))));
      }
    }
  }

  /**
   * A mixed text is of another kind whenever a message before it goes, so find the kind that
   * matters.
   */
  private void nameTexts() {
    for (Text kind : Text.PLAIN) {
      shrinker.offer(
          now()
              .withSides(
                  side ->
                      side.text() == Text.MIXED
                          ? new Move.Side(side.to(), kind, side.bytes())
                          : side));
    }
    if (now().property() != Property.LENGTH) {
      shrinker.offer(now().withSides(side -> side.withBytes(Move.Side.LONGEST)));
    }
  }

  private void lowerNumbers() {
    for (int i = 0; i < now().moves().size(); i++) {
      int at = i;
      Move move = now().moves().get(at);
      shrinker.lower(
          1, move.number(), (each, number) -> replaced(each, at, List.of(move.withNumber(number))));
    }
  }

  private void dropParties() {
    shrinker.drop(
        Conversation::cast,
        (each, cast) -> {
          Set<Party> left = cast.stream().map(Member::party).collect(Collectors.toSet());
          boolean playable =
              each.cast().stream()
                  .allMatch(
                      member ->
                          member.role() != Conversation.Role.LISTENER || cast.contains(member));
          return playable && left.size() > 1
              ? each.withCast(cast).withMoves(among(left, each.moves()))
              : each;
        });
  }

  /** Short turns make a conversation easier to read, and its trials cheaper. */
  private void simplify() {
    shrinker.lower(1, now().intervals().sendEvery(), Shrinking::withTurn);
  }

  private static Conversation withTurn(Conversation conversation, int rounds) {
    Conversation.Intervals intervals = conversation.intervals();
    return conversation.withIntervals(
        new Conversation.Intervals(rounds, intervals.digestEvery(), intervals.keepFor()));
  }

  static List<Move> among(Set<Party> left, List<Move> moves) {
    List<Move> kept = new ArrayList<>();
    for (Move move : moves) {
      if (left.containsAll(move.parties())) {
        kept.add(move);
      } else if (move instanceof Move.Repeat repeat && !among(left, repeat.body()).isEmpty()) {
        kept.add(new Move.Repeat(repeat.number(), among(left, repeat.body())));
      } else if (move instanceof Move.Act act
          && act.verb() == Move.Verb.LINK
          && left.contains(act.parties().get(0))) {
        List<Party> parties = act.parties().stream().filter(left::contains).toList();
        kept.addAll(parties.size() > 1 ? List.of(new Move.Act(act.verb(), parties)) : List.of());
      }
    }
    return kept;
  }

  private static Conversation replaced(Conversation conversation, int at, List<Move> others) {
    List<Move> moves = new ArrayList<>(conversation.moves());
    moves.remove(at);
    moves.addAll(at, others);
    return conversation.withMoves(moves);
  }
}
