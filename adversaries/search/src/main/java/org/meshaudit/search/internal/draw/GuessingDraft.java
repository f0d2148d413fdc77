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
import static org.meshaudit.search.internal.conversation.Act.Verb.WAKE;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.search.internal.conversation.Conversation;
import org.meshaudit.search.internal.conversation.Conversation.Role;
import org.meshaudit.search.internal.conversation.Edit;
import org.meshaudit.search.internal.conversation.Hand;
import org.meshaudit.search.internal.conversation.Move;
import org.meshaudit.search.internal.conversation.Pick;
import org.meshaudit.search.internal.conversation.Side;
import org.meshaudit.search.internal.conversation.Text;
import org.meshaudit.search.internal.conversation.Write;

/**
 * Draws conversations for the guessing games. Their challenges vary one secret, and Eve hears all.
 */
public final class GuessingDraft extends Draft {
  private enum Theme {
    RUN,
    SILENCE,
    REPLIES,
    ALTERNATION,
    BURST,
    INSIDERS,
    FLOOD,
    PEERS,
    HISTORY,
    SENDERS,
    RESTARTS,
    JUMPS,
    AIR,
    MOVEMENT,
    CHORUS
  }

  /** Where the receivers are. In the last, only Eve carries frames to them. */
  private enum Place {
    NEAR,
    BOB_NEAR,
    FAR,
    CAROL_FAR,
    ABSENT,
    BEHIND_EVE
  }

  private final Property secret;
  private final Depth depth;
  private final Place place;
  private final int keepFor;
  private final Text text = anyText();
  private final Text otherText;
  private final boolean swapped = oneIn(2);
  private final boolean meddles;
  private final int bytes;
  private final int otherBytes;
  private boolean bobChallenges;

  private GuessingDraft(
      Property secret, Depth depth, boolean delivers, Coins coins, OpenTarget target) {
    super(coins, target);
    this.secret = secret;
    this.depth = depth;
    Place drawn =
        depth.isDeep()
            ? (oneIn(4) ? Place.NEAR : Place.BOB_NEAR)
            : oneIn(3) ? Place.NEAR : pick(List.of(Place.values()));
    place = delivers && drawn == Place.ABSENT ? Place.BOB_NEAR : drawn;
    // Only where Eve carries the frames does her damaged copy come before the message.
    meddles = oneIn(place == Place.BEHIND_EVE ? 2 : 5);
    keepFor =
        depth.isDeep()
            ? pick(List.of(60, 200, 1000))
            : pick(List.of(delivers ? 60 : 8, 30, 200, 6000));
    List<Text> others = Stream.of(Text.values()).filter(each -> each != text).toList();
    otherText = text == Text.RANDOM || oneIn(3) ? pick(others) : Text.RANDOM;
    bytes =
        secret == Property.LENGTH
            ? Math.min(anyLength(), Math.max(1, traits.textBytes() - 1))
            : Side.LONGEST;
    otherBytes =
        bytes < traits.textBytes() && oneIn(2)
            ? coins.nextInt(bytes, traits.textBytes()) + 1
            : Side.LONGEST;
  }

  /** Draws one. If it {@code delivers}, a receiver can be reached in at least one world. */
  public static Conversation draw(
      Property secret, Depth depth, boolean delivers, Coins coins, OpenTarget target) {
    return HandshakeDraft.instead(secret, depth, coins, target)
        .orElseGet(() -> new GuessingDraft(secret, depth, delivers, coins, target).draw());
  }

  /** Returns how many themes there are for a secret. */
  public static int themes(Property secret) {
    Theme last = secret == Property.CONTENT ? Theme.CHORUS : Theme.MOVEMENT;
    return EnumSet.range(Theme.RUN, last).size();
  }

  private Conversation draw() {
    arrange();
    if (oneIn(depth.most() > 1 ? 2 : 4)) {
      // History with one of the receivers alone, so that the worlds are not mirror images.
      repeat(size(Math.min(3, depth.most())), exchange(write(ALICE, BOB, text)));
    }

    for (Theme theme : depth.themes(List.of(Theme.values()).subList(0, themes(secret)), this)) {
      add(theme);
      repeat(size(Math.min(3, depth.most())), exchange(challenge(ALICE)));
    }
    if (depth.isDeep()) {
      // Whatever the history has switched on meets each secret, and each kind of meddling.
      add(
          exchange(
              write(ALICE, BOB, text),
              challenge(ALICE),
              new Hand(BOB, ALICE, Pick.LAST, Edit.ANY, Edit.DAMAGE.size()),
              hand(BOB, ALICE, Pick.LAST)));
      repeat(
          secret == Property.CONTENT ? 16 : 1,
          exchange(
              secret == Property.CONTENT
                  ? query(ALICE, Text.RANDOM, Text.MIXED)
                  : query(ALICE, Text.MIXED, Text.MIXED)));
    }
    if (place == Place.FAR || place == Place.CAROL_FAR || oneIn(2)) {
      add(turns(depth.isDeep() ? 12 : 1 + size(depth.most())));
    }
    if (depth.isDeep() || oneIn(3)) {
      // Whatever was put off on a timer is due now.
      add(anyJump(keepFor), turns(1));
    }
    if (depth.most() > 2 && oneIn(depth.isDeep() ? 2 : 4)) {
      crowd(oneIn(2) ? MOST_FRIENDS : size(MOST_FRIENDS));
    }
    int sendEvery =
        depth.isDeep()
            ? pick(List.of(1, 2, 3))
            : pick(depth.most() > 2 ? List.of(1, 2, 3, 4, 8, 20) : List.of(1, 2, 3));
    return done(
        secret,
        new Conversation.Intervals(
            sendEvery, depth.isDeep() ? 16 : pick(List.of(2, 3, 5, 9)), keepFor));
  }

  private void arrange() {
    cast(Role.HONEST, ALICE);
    cast(place == Place.ABSENT ? Role.ABSENT : Role.HONEST, BOB);
    cast(Role.LISTENER, EVE);

    boolean hasCarol =
        secret == Property.RECEIVER && place != Place.ABSENT && place != Place.BOB_NEAR;
    if (secret == Property.RECEIVER) {
      cast(hasCarol ? Role.HONEST : Role.ABSENT, CAROL);
    }
    if (place == Place.FAR || (place == Place.CAROL_FAR && hasCarol)) {
      meet(DAVE, Role.HONEST, ALICE);
    }
    if (place != Place.BEHIND_EVE) {
      act(LINK, place == Place.FAR ? DAVE : ALICE, BOB);
    }
    if (hasCarol && place != Place.BEHIND_EVE) {
      act(LINK, place == Place.NEAR ? ALICE : DAVE, CAROL);
    }
  }

  private void add(Theme theme) {
    int history = depth.size(LONGEST_HISTORY, this);
    switch (theme) {
      case RUN -> repeat(history, exchange(challenge(ALICE)));
      case HISTORY ->
          repeat(depth.size(LONGEST_HISTORY / 3, this), exchange(write(ALICE, BOB, text)));
      case ALTERNATION ->
          repeat((history + 2) / 3, exchange(write(ALICE, BOB, text), challenge(ALICE)));
      case REPLIES ->
          repeat(
              (history + 2) / 3,
              exchange(oneIn(4) ? challenge(BOB) : write(BOB, ALICE, anyText()), challenge(ALICE)));
      case SILENCE -> add(exchange(opening(), turns(depth.size(LONGEST_SILENCE, this))));
      case PEERS -> visits(depth.size(MOST_FRIENDS, this), turns(3), ALICE, BOB);
      case BURST -> {
        repeat(1 + depth.size(70, this), queued(challenge(ALICE)));
        add(turns(1));
      }
      case SENDERS -> {
        meet(ERIN, Role.HONEST, BOB, ALICE);
        repeat(
            (history + 9) / 10,
            exchange(
                queued(oneIn(2) ? challenge(ERIN) : write(ERIN, pick(List.of(ALICE, BOB)), text)),
                challenge(ALICE)));
      }
      case INSIDERS -> {
        meet(MALLORY, Role.INSIDER, ALICE, BOB);
        // A sender who may have been silent would show Mallory her queue, which is a known limit.
        Party friend = secret == Property.ACTIVITY || oneIn(2) ? BOB : ALICE;
        Move toMallory =
            isChallenger(friend) ? write(MALLORY, friend, text) : write(friend, MALLORY, text);
        repeat(
            (history + 14) / 15,
            exchange(
                queued(write(MALLORY, pick(List.of(ALICE, BOB)), anyText())),
                challenge(ALICE),
                toMallory));
      }
      case FLOOD -> {
        add(exchange(opening()));
        int frames = depth.size(LARGEST_FLOOD / 2, this);
        add(new Hand(BOB, ALICE, Pick.LAST, Edit.JUNK, frames), turns(1));
      }
      case RESTARTS -> {
        repeat(depth.size(12, this), exchange(opening()));
        act(
            RESTART,
            depth.isDeep() ? new Party[] {ALICE, BOB} : new Party[] {pick(List.of(ALICE, BOB))});
        add(turns(1));
      }
      case JUMPS ->
          repeat(depth.size(4, this), exchange(opening(), anyJump(keepFor), challenge(ALICE)));
      case AIR ->
          repeat(
              depth.size(20, this),
              challenge(ALICE),
              new Hand(
                  pick(List.of(BOB, BOB, ALICE)),
                  ALICE,
                  pick(Pick.AT_ONCE),
                  oneIn(3) ? Edit.INTACT : anyDamage(),
                  size(4)));
      case CHORUS -> {
        // One text, or ever new ones: both ways, to another friend, and again after a restart. A
        // key
        // stream that is used twice then shows as bytes that recur.
        meet(ERIN, Role.HONEST, BOB, ALICE);
        Move[] chorus = exchange(refrain(ALICE, BOB), refrain(BOB, ALICE), refrain(ALICE, ERIN));
        repeat(1 + depth.size(8, this), chorus);
        repeat(history, exchange(refrain(ALICE, BOB)));
        act(RESTART, oneIn(2) ? new Party[] {ALICE, BOB} : new Party[] {pick(List.of(ALICE, BOB))});
        repeat(1 + depth.size(8, this), chorus);
      }
      case MOVEMENT -> {
        act(oneIn(2) ? SLEEP : UNLINK, BOB, ALICE);
        repeat(depth.size(20, this), challenge(ALICE));
        act(WAKE, BOB);
        act(LINK, ALICE, BOB);
        add(turns(1 + depth.size(12, this)));
        // A newcomer holds nothing, and so asks for all that is offered.
        meet(Party.malicious("Oscar"), Role.INSIDER, BOB);
      }
    }
  }

  private boolean isChallenger(Party party) {
    return secret == Property.ACTIVITY && (party.equals(ALICE) || bobChallenges);
  }

  /** A challenge may be the mirror image of the next, which a message in both worlds never is. */
  private Move opening() {
    return oneIn(2) ? challenge(ALICE) : write(ALICE, BOB, text);
  }

  private Write challenge(Party sender) {
    return query(sender, text, otherText);
  }

  private Write query(Party sender, Text text, Text otherText) {
    bobChallenges |= sender.equals(BOB);
    Party to = sender.equals(BOB) ? ALICE : BOB;
    Optional<Side> side = Optional.of(new Side(to, text, bytes));
    Optional<Side> other =
        switch (secret) {
          case CONTENT -> Optional.of(new Side(to, otherText));
          case LENGTH -> Optional.of(new Side(to, text, otherBytes));
          case RECEIVER -> Optional.of(new Side(CAROL, text));
          default -> Optional.empty();
        };
    return new Write(sender, swapped ? other : side, swapped ? side : other, false);
  }

  /** Where only Eve carries frames, she passes on what was said. She may damage a copy first. */
  private Move[] exchange(Move... moves) {
    Stream<Move> carried =
        Stream.of(
            hand(BOB, ALICE, Pick.NEW),
            secret == Property.RECEIVER
                ? hand(CAROL, ALICE, Pick.NEW)
                : hand(ALICE, BOB, Pick.NEW));
    Stream<Move> meddled = Stream.of(new Hand(BOB, ALICE, Pick.LAST, Edit.FLIP, 2));
    return Stream.of(
            Stream.of(moves),
            meddled.filter(move -> meddles),
            carried.filter(move -> place == Place.BEHIND_EVE))
        .flatMap(part -> part)
        .toArray(Move[]::new);
  }

  private void meet(Party party, Role role, Party... neighbours) {
    if (cast(role, party)) {
      act(LINK, Stream.concat(Stream.of(party), Stream.of(neighbours)).toArray(Party[]::new));
    }
  }
}
