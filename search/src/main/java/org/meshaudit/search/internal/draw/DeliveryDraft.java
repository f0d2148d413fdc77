package org.meshaudit.search.internal.draw;

import static org.meshaudit.games.strategy.Party.ALICE;
import java.util.ArrayList;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.search.internal.conversation.Conversation;
import static org.meshaudit.games.strategy.Party.EVE;
import org.meshaudit.search.internal.conversation.Edit;
import java.util.stream.IntStream;
import java.util.List;
import static org.meshaudit.games.strategy.Party.MALLORY;
import org.meshaudit.search.internal.conversation.Move;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.search.internal.conversation.Pick;
import org.meshaudit.games.Property;
import java.util.stream.Stream;
import org.meshaudit.games.target.Target;
import org.meshaudit.search.internal.conversation.Text;
import static org.meshaudit.search.internal.conversation.Move.Verb.LINK;
import static org.meshaudit.search.internal.conversation.Move.Verb.RESTART;
import static org.meshaudit.search.internal.conversation.Move.Verb.SLEEP;
import static org.meshaudit.search.internal.conversation.Move.Verb.UNLINK;
import static org.meshaudit.search.internal.conversation.Move.Verb.WAKE;

import org.meshaudit.search.internal.conversation.Conversation.Role;

/** Draws conversations for delivery and censorship. Alice and Bob stand at the ends of a line. */
public final class DeliveryDraft extends Draft {
  private static final Move AWAIT = new Move.Pass(Move.Clock.AWAIT, 0);

  /** Long enough that every message of a burst is owed. */
  private static final int KEEP = 20_000;

  private enum Theme {
    HISTORY,
    FRIENDS,
    BURST,
    SILENCE,
    REPLIES,
    REPEATS,
    RESTARTS,
    JUMPS,
    SENDERS,
    COURIER
  }

  private final Depth depth;
  private final Text text = anyText();
  private final List<Party> line = new ArrayList<>(List.of(ALICE, BOB));

  private DeliveryDraft(Depth depth, int relays, Coins coins, Target target) {
    super(coins, target);
    this.depth = depth;
    line.addAll(1, List.of(CAROL, DAVE, ERIN).subList(0, relays));
    cast(Role.HONEST, line.toArray(Party[]::new));
    IntStream.range(1, line.size()).forEach(i -> act(LINK, line.get(i - 1), line.get(i)));
  }

  public static Conversation amongHonest(Depth depth, Coins coins, Target target) {
    DeliveryDraft draft = new DeliveryDraft(depth, depth.isDeep() ? coins.nextInt(4) / 3 : coins.nextInt(3), coins, target);
    depth.themes(List.of(Theme.values()), draft).forEach(draft::add);
    draft.add(write(ALICE, BOB, draft.text));
    int sendEvery = depth.isDeep() ? draft.pick(List.of(1, 2)) : draft.pick(List.of(2, 4, 8));
    return draft.done(Property.DELIVERY, new Conversation.Intervals(sendEvery, depth.isDeep() ? 8 : draft.pick(List.of(2, 5)), KEEP));
  }

  /** Eve hears the whole line, and can reach its far end before the relays do. */
  public static Conversation underAttack(Depth depth, Coins coins, Target target) {
    DeliveryDraft draft = new DeliveryDraft(depth, depth.isDeep() ? 1 : 1 + coins.nextInt(5) / 3, coins, target);
    return draft.censor();
  }

  private void add(Theme theme) {
    int history = depth.size(LONGEST_HISTORY, this);
    switch (theme) {
      case HISTORY -> repeat(history, write(ALICE, BOB, text));
      case REPEATS -> repeat(1 + depth.size(12, this), write(ALICE, BOB, oneIn(4) ? Text.NEAR : Text.SAME));
      case REPLIES -> repeat((history + 2) / 3, write(ALICE, BOB, text), write(BOB, ALICE, oneIn(2) ? text : Text.MIXED));
      case BURST -> repeat(1 + depth.size(70, this), queued(write(ALICE, BOB, text)));
      case SILENCE -> add(write(ALICE, BOB, text), turns(depth.size(LONGEST_SILENCE, this)), write(BOB, ALICE, text));
      case JUMPS -> add(write(ALICE, BOB, text), AWAIT, anyJump(KEEP));
      case RESTARTS -> {
        repeat(depth.size(8, this), write(ALICE, BOB, text));
        for (Party party : depth.isDeep() ? List.of(ALICE, BOB) : List.of(pick(line))) {
          add(AWAIT);
          act(RESTART, party);
          add(write(ALICE, BOB, text));
        }
      }
      case SENDERS -> repeat(depth.size(20, this), line.stream().map(from -> queued(write(from, from.equals(BOB) ? ALICE : BOB, text))).toArray(Move[]::new));
      case FRIENDS -> visit();
      case COURIER -> {
        // Owed only by a target that stores and forwards.
        add(AWAIT);
        act(UNLINK, BOB, line.get(line.size() - 2));
        add(write(ALICE, BOB, text), turns(depth.size(20, this)));
        act(LINK, BOB, line.get(line.size() - 2));
        add(AWAIT);
      }
    }
  }

  /** Alice has many friends. Some come by in turn, and exchange a message with her. */
  private void visit() {
    List<Party> friends = crowd(depth.isDeep() || oneIn(2) ? MOST_FRIENDS : 3 + size(MOST_FRIENDS - 3));
    for (Party friend : depth.isDeep() ? friends : List.of(pick(friends))) {
      add(AWAIT);
      act(WAKE, friend);
      act(LINK, ALICE, friend);
      add(queued(write(ALICE, friend, text)), write(friend, ALICE, text), AWAIT);
      act(SLEEP, friend);
    }
  }

  private Conversation censor() {
    cast(Role.LISTENER, EVE);
    hostileKey();
    act(LINK, Stream.concat(Stream.of(EVE), line.stream()).toArray(Party[]::new));
    Party relay = line.get(line.size() - 2);
    Party victim = oneIn(5) ? pick(line) : BOB;
    int style = depth.isDeep() ? depth.theme() % 5 : coins.nextInt(8);
    if (style == 4) {
      // A friend of Bob's has made valid messages ahead, out of everyone's range.
      cast(Role.INSIDER, MALLORY);
      repeat(1 + depth.size(60, this), queued(write(MALLORY, BOB, Text.RANDOM)));
      act(SLEEP, MALLORY);
    }
    add(switch (style) {
      case 0 -> new Move.Pester(BOB, ALICE, Pick.LAST, Edit.JUNK);
      case 1 -> new Move.Pester(victim, ALICE, Pick.LAST, pick(List.of(Edit.FLIP, Edit.TAIL, Edit.RELAYED, Edit.FRAMING)));
      case 2 -> new Move.Pester(victim, oneIn(3) ? pick(line) : relay, Pick.CONTROL, oneIn(4) ? Edit.INTACT : pick(List.of(Edit.FLIP, Edit.TAIL, Edit.JUNK)));
      case 3 -> new Move.Pester(victim, ALICE, Pick.OLD, oneIn(2) ? Edit.INTACT : anyDamage());
      case 4 -> new Move.Pester(BOB, MALLORY, Pick.NEW, Edit.INTACT);
      case 5 -> new Move.Pester(BOB, ALICE, Pick.HALF, Edit.INTACT);
      default -> new Move.Pester(victim, ALICE, Pick.LAST, anyDamage());
    });
    // A deep conversation is mostly a long time under attack, in long turns, which are cheap.
    int sendEvery = depth.isDeep() ? 20 : style == 5 ? 1 : pick(List.of(1, 2, 4, 8));
    add(turns(1 + depth.size(60, this)));
    repeat(3 + depth.size(8, this), oneIn(2) ? queued(write(ALICE, BOB, text)) : write(ALICE, BOB, text));
    if (oneIn(6)) {
      crowd(MOST_FRIENDS);
    }
    return done(Property.CENSORSHIP, new Conversation.Intervals(sendEvery, depth.isDeep() ? 20 : pick(List.of(2, 5)), KEEP));
  }
}
