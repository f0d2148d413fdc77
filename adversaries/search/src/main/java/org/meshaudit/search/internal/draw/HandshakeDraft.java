package org.meshaudit.search.internal.draw;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.EVE;
import static org.meshaudit.games.strategy.Party.MALLORY;
import static org.meshaudit.search.internal.conversation.Act.Verb.RESTART;
import static org.meshaudit.search.internal.conversation.Act.Verb.SLEEP;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.search.internal.conversation.Carry;
import org.meshaudit.search.internal.conversation.Conversation;
import org.meshaudit.search.internal.conversation.Conversation.Role;
import org.meshaudit.search.internal.conversation.Edit;
import org.meshaudit.search.internal.conversation.Hand;
import org.meshaudit.search.internal.conversation.Move;
import org.meshaudit.search.internal.conversation.Pick;
import org.meshaudit.search.internal.conversation.Pose;
import org.meshaudit.search.internal.conversation.Text;

/** Draws conversations in which the adversary repeats, drops, damages or takes over a handshake. */
final class HandshakeDraft extends Draft {
  private static final Set<Property> PROPERTIES =
      Set.of(Property.CONTENT, Property.AUTHENTICITY, Property.REPLAY);

  /** One shallow conversation in this many is of this kind, if the target has a handshake. */
  private static final int SHARE = 3;

  /** Those of a handshake, with the announcements among them. */
  private static final int MOST_FRAMES = 16;

  private static final int KEEP = 200;
  private static final int EVERY_NAME = 99;

  private final Property property;

  private HandshakeDraft(Property property, Coins coins, OpenTarget target) {
    super(coins, target);
    this.property = property;
    cast(Role.HONEST, ALICE, BOB);
    cast(Role.LISTENER, EVE);
  }

  /** Returns one, or nothing if this sample is for an ordinary conversation. */
  static Optional<Conversation> instead(
      Property property, Depth depth, Coins coins, OpenTarget target) {
    return target.traits().setupSteps() > 0
            && PROPERTIES.contains(property)
            && !depth.isDeep()
            && coins.nextInt(SHARE) == 0
        ? Optional.of(new HandshakeDraft(property, coins, target).draw())
        : Optional.empty();
  }

  private Conversation draw() {
    if (property == Property.AUTHENTICITY && oneIn(2)) {
      pose();
    } else if (oneIn(3)) {
      meddle();
    } else {
      repeatIt();
    }
    return done(property, new Conversation.Intervals(pick(List.of(2, 4, 20)), 8, KEEP));
  }

  /** Mallory's own device answers for Alice, from the start or after Alice has had her say. */
  private void pose() {
    cast(Role.INSIDER, MALLORY);
    if (oneIn(3)) {
      add(new Carry(ALICE, BOB), say(ALICE, BOB), new Carry(ALICE, BOB));
      act(RESTART, oneIn(2) ? new Party[] {MALLORY} : new Party[] {MALLORY, BOB});
    }
    act(SLEEP, ALICE);
    Move pose = new Pose(MALLORY, ALICE, BOB, pick(List.of(1, 2, EVERY_NAME, EVERY_NAME)));
    add(pose, write(MALLORY, BOB, Text.RANDOM), pose, pose);
  }

  /** A handshake goes wrong, and those who wait for it write all the same. */
  private void meddle() {
    if (oneIn(3)) {
      // Another handshake, for a splice to take its half from.
      cast(Role.INSIDER, MALLORY);
      add(new Carry(MALLORY, pick(List.of(ALICE, BOB))));
    }
    Optional<Edit> edit =
        oneIn(3)
            ? Optional.empty()
            : Optional.of(
                oneIn(2) ? pick(List.of(Edit.SPLICE, Edit.MIX, Edit.BLANK)) : anyDamage());
    add(new Carry(ALICE, BOB, edit, size(oneIn(2) ? 4 : MOST_FRAMES)));
    add(say(ALICE, BOB), say(BOB, ALICE), turns(size(LONGEST_SILENCE)));
    add(new Carry(ALICE, BOB), say(ALICE, BOB), say(BOB, ALICE), new Carry(ALICE, BOB));
    add(hand(BOB, ALICE, Pick.OLD), hand(ALICE, ALICE, Pick.OLD));
  }

  /** After some messages, a party hears the other's side of the handshake again, or its own. */
  private void repeatIt() {
    int messages = size(4);
    repeat(
        messages,
        say(ALICE, BOB),
        hand(BOB, ALICE, Pick.NEW),
        say(BOB, ALICE),
        hand(ALICE, BOB, Pick.NEW));
    add(turns(1));
    // A relay remembers frames, and a device its session, until one of these.
    Edit edit = Edit.INTACT;
    switch (coins.nextInt(5)) {
      case 0 -> act(RESTART, pick(List.of(ALICE, BOB, BOB)));
      case 1 -> add(oneIn(2) ? jump(KEEP + 1) : anyJump(KEEP));
      case 2 ->
          List.of(ALICE, BOB)
              .forEach(
                  to ->
                      add(
                          new Hand(
                              to,
                              ALICE,
                              Pick.LAST,
                              Edit.JUNK,
                              oneIn(4) ? LARGEST_FLOOD : LARGEST_FLOOD / 4)));
      case 3 -> edit = pick(List.of(Edit.RELAYED, Edit.FRAMING, Edit.EXTEND));
      default -> {}
    }
    int copies = edit == Edit.INTACT ? 1 : 16;
    boolean reflects = oneIn(6);
    add(
        new Hand(BOB, reflects ? BOB : ALICE, Pick.HANDSHAKE, edit, copies),
        new Hand(ALICE, reflects ? ALICE : BOB, Pick.HANDSHAKE, edit, copies),
        turns(1),
        new Hand(BOB, reflects ? BOB : ALICE, Pick.OLD, edit, copies),
        new Hand(ALICE, reflects ? ALICE : BOB, Pick.OLD, edit, copies),
        turns(1));
    repeat(messages, say(ALICE, BOB), say(BOB, ALICE));
  }

  private Move say(Party sender, Party to) {
    return property == Property.CONTENT ? refrain(sender, to) : write(sender, to, Text.RANDOM);
  }
}
