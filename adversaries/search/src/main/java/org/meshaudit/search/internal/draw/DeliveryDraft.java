package org.meshaudit.search.internal.draw;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;
import static org.meshaudit.games.strategy.Party.MALLORY;
import static org.meshaudit.search.internal.conversation.Act.Verb.LINK;
import static org.meshaudit.search.internal.conversation.Act.Verb.RESTART;
import static org.meshaudit.search.internal.conversation.Act.Verb.SLEEP;
import static org.meshaudit.search.internal.conversation.Act.Verb.UNLINK;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.search.internal.conversation.Conversation;
import org.meshaudit.search.internal.conversation.Conversation.Role;
import org.meshaudit.search.internal.conversation.Edit;
import org.meshaudit.search.internal.conversation.Move;
import org.meshaudit.search.internal.conversation.Pass;
import org.meshaudit.search.internal.conversation.Pester;
import org.meshaudit.search.internal.conversation.Pick;
import org.meshaudit.search.internal.conversation.Text;

/** Draws conversations for delivery and censorship. Alice and Bob stand at the ends of a line. */
public final class DeliveryDraft extends Draft {
  private static final Move AWAIT = new Pass(Pass.Clock.AWAIT, 0);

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

  public static final int THEMES = Theme.values().length;

  /** The turns of a siege, which are enough for a count of one byte to wrap. */
  private static final int SIEGE_TURNS = 24;

  private static final int SIEGE_TURN_ROUNDS = 16;

  private static final int INTERRUPTIONS = 3;
  private static final int RECOVERY_ROUNDS = 600;

  private static final Set<Theme> BRIEF = Set.of(Theme.REPEATS, Theme.RESTARTS, Theme.JUMPS);

  private final Depth depth;
  private final Text text = anyText();
  private final List<Party> line = new ArrayList<>(List.of(ALICE, BOB));

  private DeliveryDraft(Depth depth, int relays, Coins coins, OpenTarget target) {
    super(coins, target);
    this.depth = depth;
    line.addAll(1, List.of(CAROL, DAVE, ERIN).subList(0, relays));
    cast(Role.HONEST, line.toArray(Party[]::new));
    IntStream.range(1, line.size()).forEach(i -> act(LINK, line.get(i - 1), line.get(i)));
  }

  public static Conversation amongHonest(Depth depth, Coins coins, OpenTarget target) {
    // Each turn is longer by the target's delay, and the long waits must fit into a trial.
    if (target.traits().setupSteps() > 0
        && target.traits().maxDelay().toSeconds() < 1
        && !depth.isDeep()
        && coins.nextInt(6) == 0) {
      return new DeliveryDraft(depth, 0, coins, target).interrupt();
    }
    DeliveryDraft draft =
        new DeliveryDraft(
            depth, depth.isDeep() ? coins.nextInt(4) / 3 : coins.nextInt(3), coins, target);
    depth.themes(List.of(Theme.values()), draft).forEach(draft::add);
    draft.add(write(ALICE, BOB, draft.text));
    int sendEvery = depth.isDeep() ? draft.pick(List.of(1, 2)) : draft.pick(List.of(2, 4, 8));
    return draft.done(
        Property.DELIVERY,
        new Conversation.Intervals(
            sendEvery, depth.isDeep() ? 8 : draft.pick(List.of(2, 5)), KEEP));
  }

  /** Returns one message among the largest crowd that any conversation has. */
  public static Conversation crowded(Coins coins, OpenTarget target) {
    DeliveryDraft draft = new DeliveryDraft(Depth.shallow(1), 1, coins, target);
    draft.crowd(MOST_FRIENDS);
    draft.add(write(ALICE, BOB, Text.RANDOM));
    return draft.done(Property.DELIVERY, new Conversation.Intervals(4, 2, KEEP));
  }

  /** Eve hears the whole line, and can reach its far end before the relays do. */
  public static Conversation underAttack(Depth depth, Coins coins, OpenTarget target) {
    if (!depth.isDeep() && coins.nextInt(5) == 0) {
      return new DeliveryDraft(depth, 0, coins, target).besiege();
    }
    return new DeliveryDraft(depth, coins.nextInt(3) == 0 ? 1 : 2, coins, target).censor();
  }

  private void add(Theme theme) {
    int history = depth.size(LONGEST_HISTORY, this);
    switch (theme) {
      case HISTORY -> repeat(history, write(ALICE, BOB, text));
      case REPEATS ->
          repeat(1 + depth.size(12, this), write(ALICE, BOB, oneIn(4) ? Text.NEAR : Text.SAME));
      case REPLIES ->
          repeat(
              (history + 2) / 3,
              write(ALICE, BOB, text),
              write(BOB, ALICE, oneIn(2) ? text : Text.MIXED));
      case BURST -> repeat(1 + depth.size(70, this), queued(write(ALICE, BOB, text)));
      case SILENCE ->
          add(
              write(ALICE, BOB, text),
              turns(depth.size(LONGEST_SILENCE, this)),
              write(BOB, ALICE, text));
      case JUMPS -> add(write(ALICE, BOB, text), AWAIT, anyJump(KEEP));
      case RESTARTS -> {
        for (Party party :
            depth.isDeep() ? List.of(ALICE, BOB) : List.of(oneIn(2) ? BOB : pick(line))) {
          add(write(ALICE, BOB, text), AWAIT);
          act(RESTART, party);
        }
      }
      case SENDERS ->
          repeat(
              depth.size(20, this),
              line.stream()
                  .map(from -> queued(write(from, from.equals(BOB) ? ALICE : BOB, text)))
                  .toArray(Move[]::new));
      case FRIENDS -> {
        add(AWAIT);
        visits(depth.size(MOST_FRIENDS, this), AWAIT, ALICE, BOB);
      }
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

  /** Friends part in the middle of a handshake, and then have over a minute to shake hands anew. */
  private Conversation interrupt() {
    for (int i = 0; i < INTERRUPTIONS; i++) {
      act(RESTART, pick(line));
      add(turns(1 + coins.nextInt(traits.setupSteps())));
      act(UNLINK, ALICE, BOB);
      add(turns(size(8)));
      act(LINK, ALICE, BOB);
      add(
          turns(RECOVERY_ROUNDS + 4 * traits.setupSteps()),
          write(ALICE, BOB, text),
          write(BOB, ALICE, text),
          AWAIT);
    }
    return done(Property.DELIVERY, new Conversation.Intervals(1, 8, KEEP));
  }

  /**
   * Eve tries one way after another, and before each the theme comes again unless it is a long one.
   */
  private Conversation censor() {
    cast(Role.LISTENER, EVE);
    hostileKey();
    add(write(ALICE, BOB, text));
    List<Pester> ways = ways();
    Theme theme = depth.themes(List.of(Theme.values()), this).get(0);
    boolean loaded = depth.isDeep() && theme == Theme.SENDERS;
    if (loaded) {
      // Minutes of junk, in long turns, which are cheap.
      add(new Pester(BOB, ALICE, Pick.LAST, Edit.JUNK), turns(LARGEST_FLOOD / 40));
    }
    for (Pester way : ways) {
      add(way);
      if (way.equals(ways.get(0)) || BRIEF.contains(theme)) {
        add(theme);
      }
      repeat(way.pick() == Pick.HALF || way.pick() == Pick.FIRST ? 4 : 2, write(ALICE, BOB, text));
      add(AWAIT);
    }
    if (oneIn(6)) {
      crowd(MOST_FRIENDS);
    }
    // Only where turns are shorter than the path can a message overtake the one before it.
    int sendEvery = loaded ? 40 : depth.isDeep() || oneIn(2) ? 1 : pick(List.of(2, 4, 20));
    return done(
        Property.CENSORSHIP,
        new Conversation.Intervals(sendEvery, depth.isDeep() ? 8 : pick(List.of(2, 5)), KEEP));
  }

  /** Eve keeps up one kind of bad frame, which a device may count and blame on someone. */
  private Conversation besiege() {
    cast(Role.LISTENER, EVE);
    add(write(ALICE, BOB, text));
    Edit edit = pick(List.of(Edit.INTACT, Edit.FLIP, Edit.TAIL, Edit.STUB, Edit.OVERSIZE));
    add(new Pester(BOB, ALICE, Pick.FIRST, edit));
    repeat(SIEGE_TURNS, write(ALICE, BOB, text));
    return done(Property.CENSORSHIP, new Conversation.Intervals(SIEGE_TURN_ROUNDS, 8, KEEP));
  }

  /** Returns some of the ways to interfere, in a random order. */
  private List<Pester> ways() {
    Party relay = line.get(line.size() - 2);
    List<Pester> all =
        new ArrayList<>(
            List.of(
                new Pester(BOB, ALICE, Pick.LAST, Edit.JUNK),
                new Pester(BOB, ALICE, Pick.LAST, pick(List.of(Edit.FLIP, Edit.TAIL))),
                new Pester(
                    oneIn(2) ? relay : BOB,
                    ALICE,
                    Pick.LAST,
                    pick(List.of(Edit.RELAYED, Edit.RELAYED, Edit.FRAMING, Edit.ANY))),
                new Pester(
                    oneIn(4) ? relay : BOB,
                    oneIn(4) ? pick(line) : relay,
                    Pick.CONTROL,
                    pick(List.of(Edit.INTACT, Edit.FLIP, Edit.TAIL, Edit.JUNK))),
                new Pester(BOB, ALICE, Pick.FIRST, oneIn(2) ? Edit.INTACT : Edit.FLIP),
                new Pester(pick(line), ALICE, Pick.OLD, oneIn(2) ? Edit.INTACT : Edit.ANY),
                new Pester(BOB, ALICE, Pick.HALF, Edit.INTACT)));
    if (traits.setupSteps() > 0) {
      all.add(new Pester(BOB, ALICE, Pick.HANDSHAKE, oneIn(2) ? Edit.INTACT : Edit.ANY));
      all.add(
          new Pester(
              ALICE, oneIn(4) ? ALICE : BOB, Pick.HANDSHAKE, oneIn(2) ? Edit.INTACT : Edit.ANY));
    }
    if (oneIn(4)) {
      // A friend of Bob's makes valid messages ahead, out of everyone's range.
      cast(Role.INSIDER, MALLORY);
      repeat(1 + depth.size(30, this), queued(write(MALLORY, BOB, Text.RANDOM)));
      act(SLEEP, MALLORY);
      all.add(new Pester(BOB, MALLORY, Pick.NEW, Edit.INTACT));
    }
    return Stream.generate(() -> all.remove(coins.nextInt(all.size())))
        .limit(isSparing() && !depth.isDeep() ? 3 : all.size())
        .toList();
  }
}
