package org.meshaudit.search.internal.conversation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.Shrinker;
import org.meshaudit.games.rules.SecurityGame;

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
    boolean isLegal = ConversationFile.isLegal(failing);
    Shrinking shrinking =
        new Shrinking(
            new Shrinker<>(
                failing,
                smaller ->
                    (work[0] += smaller.size()) <= WORK
                        && (!isLegal || ConversationFile.isLegal(smaller))
                        && stillFails.test(smaller),
                MOST_ATTEMPTS));
    // The wait for a lost message is counted in rounds, and costs the less the fewer turns it has.
    boolean waits = failing.game().style() == SecurityGame.Style.AWAITED;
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
    shrinking.tellEdits();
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
      Move move = now().moves().get(at);
      if (!move.body().equals(List.of(move)) && !shrinker.offer(replaced(now(), at, move.body()))) {
        shrinker.drop(
            each -> each.moves().get(at).body(),
            (each, body) -> body.isEmpty() ? each : replaced(each, at, move.withBody(body)));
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
                      side.text() == Text.MIXED ? new Side(side.to(), kind, side.bytes()) : side));
    }
    if (now().property() != Property.LENGTH) {
      shrinker.offer(now().withSides(side -> side.withBytes(Side.LONGEST)));
    }
  }

  /** An edit that does not fit its frame flips a bit, and a finding must not blame the edit. */
  private void tellEdits() {
    for (int i = 0; i < now().moves().size(); i++) {
      Move move = now().moves().get(i);
      List<Move> plainer = move.withBody(move.body().stream().map(Move::withPlainEdit).toList());
      if (!plainer.equals(List.of(move))) {
        shrinker.offer(replaced(now(), i, plainer));
      }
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
          boolean playable =
              each.cast().stream()
                  .allMatch(
                      member ->
                          member.role() != Conversation.Role.LISTENER || cast.contains(member));
          return playable && cast.size() > 1
              ? each.withCast(cast).withMoves(each.movesAmong(cast))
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

  private static Conversation replaced(Conversation conversation, int at, List<Move> others) {
    List<Move> moves = new ArrayList<>(conversation.moves());
    moves.remove(at);
    moves.addAll(at, others);
    return conversation.withMoves(moves);
  }
}
