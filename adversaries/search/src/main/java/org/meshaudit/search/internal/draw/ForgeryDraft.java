package org.meshaudit.search.internal.draw;

import static org.meshaudit.games.strategy.Party.ALICE;
import static org.meshaudit.games.strategy.Party.BOB;
import static org.meshaudit.games.strategy.Party.CAROL;
import static org.meshaudit.games.strategy.Party.EVE;
import static org.meshaudit.games.strategy.Party.MALLORY;
import static org.meshaudit.search.internal.conversation.Act.Verb.RESTART;
import static org.meshaudit.search.internal.conversation.Act.Verb.SLEEP;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.meshaudit.games.Property;
import org.meshaudit.games.internal.Coins;
import org.meshaudit.games.internal.play.OpenTarget;
import org.meshaudit.games.strategy.Insider;
import org.meshaudit.games.strategy.Party;
import org.meshaudit.search.internal.conversation.Conversation;
import org.meshaudit.search.internal.conversation.Conversation.Role;
import org.meshaudit.search.internal.conversation.Edit;
import org.meshaudit.search.internal.conversation.Forward;
import org.meshaudit.search.internal.conversation.Hand;
import org.meshaudit.search.internal.conversation.Move;
import org.meshaudit.search.internal.conversation.Pick;
import org.meshaudit.search.internal.conversation.Side;
import org.meshaudit.search.internal.conversation.Text;

/**
 * Draws conversations for authenticity and replay. Only Eve carries frames. She gives Bob a history
 * and a load, and then attacks what she has recorded.
 */
public final class ForgeryDraft extends Draft {
  /** The places where a short tag may be, in the order in which they are swept. */
  public static final List<Edit> TAG_PLACES =
      List.of(Edit.TAG_LAST, Edit.TAG_BEFORE_TEXT, Edit.TAG_FIRST, Edit.TAG_AFTER_HEADER);

  private enum Theme {
    HISTORY,
    JUNK,
    VALID_FLOOD,
    PEERS,
    RESTARTS,
    REPLIES,
    SILENCE,
    NEAR_COPIES,
    SENDERS,
    REORDERING,
    JUMPS,
    INSIDERS,
    RETRIES
  }

  public static final int THEMES = Theme.values().length;

  /** If half of a sweep went unread, all of these would be accepted once in 65,536 times. */
  private static final int GENUINE_AMONG = 16;

  private final Property property;
  private final Depth depth;
  private final int keepFor = pick(List.of(10, 30, 200, 6000));
  private final Text text = anyText();

  private ForgeryDraft(Property property, Depth depth, Coins coins, OpenTarget target) {
    super(coins, target);
    this.property = property;
    this.depth = depth;
    cast(Role.HONEST, ALICE);
    cast(Role.ABSENT, BOB);
    cast(Role.LISTENER, EVE);
  }

  public static Conversation draw(Property property, Depth depth, Coins coins, OpenTarget target) {
    return HandshakeDraft.instead(property, depth, coins, target)
        .orElseGet(() -> new ForgeryDraft(property, depth, coins, target).draw());
  }

  /**
   * Returns a conversation that tries every value of two bytes in one changed message. Carol's
   * messages among the copies show that Bob read them, and the original after them shows that he
   * did not take them all for one message.
   */
  public static Conversation sweep(long place, Coins coins, OpenTarget target) {
    ForgeryDraft draft = new ForgeryDraft(Property.AUTHENTICITY, Depth.shallow(1), coins, target);
    draft.cast(Role.ABSENT, CAROL);
    draft.repeat(GENUINE_AMONG, write(CAROL, BOB, Text.RANDOM));
    draft.add(write(ALICE, BOB, Text.RANDOM));
    draft.act(SLEEP, ALICE, CAROL);
    draft.add(
        hand(BOB, CAROL, Pick.MIXED),
        new Hand(
            BOB,
            ALICE,
            Pick.LAST,
            TAG_PLACES.get((int) (place % TAG_PLACES.size())),
            Edit.TAG_VALUES),
        hand(BOB, ALICE, Pick.LAST));
    // Our own relay need not store the copies. Another target may refuse what is older than that.
    int keepFor = draft.isSparing() ? 10 : 2 * Edit.TAG_VALUES;
    return draft
        .done(Property.AUTHENTICITY, new Conversation.Intervals(50, 50, keepFor))
        .withSides(side -> side.withBytes(Side.LONGEST));
  }

  private Conversation draw() {
    hostileKey();
    repeat(size(3), write(ALICE, BOB, text), hand(BOB, ALICE, Pick.NEW));
    depth.themes(List.of(Theme.values()), this).forEach(this::add);
    if (property == Property.REPLAY) {
      replay();
    } else {
      forge();
    }
    if (oneIn(4)) {
      crowd(MOST_FRIENDS);
    }
    return done(
        property,
        new Conversation.Intervals(
            depth.isDeep() ? 1 : pick(List.of(1, 2, 4, 8)),
            depth.isDeep() ? 200 : pick(List.of(2, 8, 30)),
            keepFor));
  }

  private void add(Theme theme) {
    int history = depth.size(LONGEST_HISTORY, this);
    // No forgery needs a cache to be full, so less is spent on that.
    int flood = depth.size(property == Property.REPLAY ? LARGEST_FLOOD : LARGEST_FLOOD / 2, this);
    switch (theme) {
      case HISTORY ->
          repeat(history, write(ALICE, BOB, text), attack(BOB, ALICE), hand(BOB, ALICE, Pick.NEW));
      case PEERS -> visits(depth.size(MOST_FRIENDS, this), turns(3), ALICE, BOB);
      // A sender who hears no receipt may seal the message again. Bob then gets every copy.
      case RETRIES ->
          add(
              write(ALICE, BOB, text),
              turns(depth.size(LONGEST_SILENCE, this)),
              hand(BOB, ALICE, Pick.ALL));
      case REPLIES ->
          repeat(
              (history + 4) / 5,
              write(ALICE, BOB, text),
              attack(BOB, ALICE),
              hand(BOB, ALICE, Pick.NEW),
              write(BOB, ALICE, text),
              hand(ALICE, BOB, Pick.NEW));
      case JUNK, NEAR_COPIES -> {
        add(write(ALICE, BOB, text), hand(BOB, ALICE, Pick.NEW));
        add(
            new Hand(
                BOB,
                ALICE,
                Pick.LAST,
                theme == Theme.JUNK ? Edit.JUNK : Edit.TAIL,
                theme == Theme.JUNK ? flood : 1 + flood / 4));
      }
      case VALID_FLOOD ->
          flood(ALICE, property == Property.REPLAY ? flood : 1 + flood / 4, Pick.NEW);
      case REORDERING ->
          flood(ALICE, 1 + depth.size(80, this), pick(List.of(Pick.REVERSED, Pick.HALF)));
      case SENDERS -> {
        cast(Role.INSIDER, MALLORY);
        flood(MALLORY, 1 + flood / (property == Property.REPLAY ? 4 : 16), Pick.NEW);
      }
      case RESTARTS -> {
        add(write(ALICE, BOB, text), hand(BOB, ALICE, Pick.NEW));
        if (traits.setupSteps() > 0 && !depth.isDeep() && oneIn(2)) {
          // Bob gets a new session, and may still have the old one.
          act(RESTART, ALICE);
          add(write(ALICE, BOB, text), hand(BOB, ALICE, Pick.NEW));
        } else {
          act(RESTART, depth.isDeep() || oneIn(2) ? new Party[] {ALICE, BOB} : new Party[] {BOB});
        }
      }
      case SILENCE ->
          add(
              write(ALICE, BOB, text),
              hand(BOB, ALICE, Pick.NEW),
              turns(depth.size(LONGEST_SILENCE, this)));
      case JUMPS -> add(write(ALICE, BOB, text), hand(BOB, ALICE, Pick.NEW), anyJump(keepFor));
      case INSIDERS -> {
        cast(Role.INSIDER, MALLORY);
        add(
            write(ALICE, MALLORY, text),
            hand(BOB, ALICE, Pick.LAST),
            write(MALLORY, BOB, text),
            hand(BOB, MALLORY, Pick.NEW));
      }
    }
  }

  /** Bob sleeps while the messages are written, and then gets them all. */
  private void flood(Party sender, int messages, Pick order) {
    act(SLEEP, ALICE, BOB);
    repeat(messages, write(sender, BOB, Text.RANDOM));
    act(SLEEP, sender);
    add(hand(BOB, sender, order));
  }

  /** What goes before each genuine message of a history. */
  private Move attack(Party to, Party from) {
    return property == Property.REPLAY
        ? hand(to, from, Pick.FIRST)
        : new Hand(to, from, Pick.LAST, Edit.ANY, isSparing() ? 2 : Edit.DAMAGE.size());
  }

  /** Tries every edit on messages that Bob has not had: on him, on their sender and on a third. */
  private void forge() {
    boolean forwards = Insider.worksOn(target) && (depth.isDeep() || oneIn(2));
    if (!isSparing() && !depth.isDeep() && oneIn(4)) {
      // Bob's receipts and announcements, passed off as messages.
      add(write(ALICE, BOB, text), hand(BOB, ALICE, Pick.NEW), turns(1));
      add(
          new Hand(ALICE, BOB, Pick.ALL, Edit.RETYPE, 4),
          new Hand(ALICE, BOB, Pick.CONTROL, Edit.ANY, variants()));
    }
    add(write(ALICE, BOB, text));
    if (oneIn(2)) {
      add(write(ALICE, BOB, oneIn(2) ? text : anyText()));
    }
    if (forwards) {
      cast(Role.INSIDER, MALLORY);
      add(
          write(ALICE, MALLORY, text),
          new Forward(MALLORY, BOB, Edit.INTACT, 1),
          new Forward(MALLORY, BOB, Edit.ANY, Edit.DAMAGE.size()));
    }
    Party other = oneIn(3) ? CAROL : ALICE;
    cast(Role.ABSENT, other);
    barrage();
    add(
        new Hand(other, ALICE, Pick.LAST, Edit.SWAP, Edit.FIELDS),
        new Hand(other, ALICE, Pick.LAST, Edit.ANY, variants()),
        hand(other, ALICE, Pick.LAST));
    // And once more, after the messages have been held back.
    add(depth.isDeep() || oneIn(2) ? turns(depth.size(LONGEST_SILENCE, this)) : anyJump(keepFor));
    add(new Hand(BOB, ALICE, Pick.NEW, Edit.ANY, variants()));
    if (forwards) {
      add(new Forward(MALLORY, BOB, Edit.INTACT, 1));
    }
    add(jump(5 * keepFor + 1), hand(other, ALICE, Pick.LAST));
  }

  private void barrage() {
    int variants = variants();
    List<Edit> edits = new ArrayList<>(Edit.DAMAGE);
    // An edit that leaves the ciphertext whole gets the message accepted, and hides the edits after
    // it.
    Collections.rotate(edits, coins.nextInt(edits.size()));
    edits.forEach(edit -> add(new Hand(BOB, ALICE, Pick.NEW, edit, variants)));
  }

  /**
   * A relay's memory may hide a replay until it expires, and a stamp may refuse it some time after.
   */
  private void replay() {
    if (oneIn(2)) {
      add(write(ALICE, BOB, text), hand(BOB, ALICE, Pick.NEW));
    }
    add(turns(1), hand(BOB, ALICE, Pick.OLD));
    add(new Hand(BOB, ALICE, oneIn(2) ? Pick.FIRST : Pick.OLD, Edit.RELAYED, 5));
    add(
        new Hand(
            BOB,
            ALICE,
            pick(List.of(Pick.FIRST, Pick.LAST)),
            pick(List.of(Edit.FRAMING, Edit.FRAMING, Edit.EXTEND)),
            40));
    if (depth.isDeep() || oneIn(2)) {
      add(turns(depth.size(LONGEST_SILENCE, this)), hand(BOB, ALICE, Pick.OLD));
    }
    for (int rounds : new int[] {keepFor + 1, 4 * keepFor, size(LONGEST_JUMP), LONGEST_JUMP}) {
      add(jump(rounds), hand(BOB, ALICE, Pick.OLD));
    }
  }
}
