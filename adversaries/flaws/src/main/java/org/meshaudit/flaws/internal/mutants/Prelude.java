package org.meshaudit.flaws.internal.mutants;

import static org.meshaudit.flaws.internal.mutants.Rehearsal.ALICE;
import static org.meshaudit.flaws.internal.mutants.Rehearsal.BOB;
import static org.meshaudit.flaws.internal.mutants.Rehearsal.CAROL;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshaudit.protocol.Bytes;

/** Brings a device of a rehearsal to where a trigger holds for Alice's next message to Bob. */
final class Prelude {
  /** Further friends, and then relays, have the numbers from here on. */
  private static final int FIRST_EXTRA = CAROL + 1;

  static final int FIRST_RELAY = FIRST_EXTRA + Draws.MAX_FRIENDS;

  private final Rehearsal rehearsal;
  private final Trigger trigger;
  private final int subject;
  private final List<Integer> others = new ArrayList<>(List.of(CAROL));

  /**
   * Makes friends. Alice and Bob are each other's newest, and Carol is their first.
   *
   * @param subject the device at which the trigger is to hold
   */
  Prelude(Rehearsal rehearsal, Trigger trigger, int subject) {
    this.rehearsal = rehearsal;
    this.trigger = trigger;
    this.subject = subject;
    int friends = trigger.sizeIf(TriggerKind.FRIENDS, TriggerKind.PEERS);
    IntStream.range(0, friends - 2).forEach(extra -> others.add(FIRST_EXTRA + extra));
    rehearsal.befriend(ALICE, CAROL);
    rehearsal.befriend(BOB, CAROL);
    others.stream().skip(1).forEach(extra -> rehearsal.befriend(subject, extra));
    rehearsal.befriend(ALICE, BOB);
  }

  /** Returns a line of that many hops from Alice to Bob. */
  static int[] path(int hops) {
    int[] path = IntStream.rangeClosed(0, hops).map(i -> FIRST_RELAY + i).toArray();
    path[0] = ALICE;
    path[hops] = BOB;
    return path;
  }

  /** Plays what must have happened before, and returns Alice's last message in it. */
  Original play() {
    return play(BOB);
  }

  /** The same, with Alice's earlier messages going to {@code earlierTo}. */
  Original play(int earlierTo) {
    if (trigger.kind() == TriggerKind.PEERS) {
      meetPeers();
    }
    int count = trigger.sizeIf(TriggerKind.COUNT, TriggerKind.HISTORY, TriggerKind.FRIEND_HISTORY);
    for (int i = 2; i < count; i++) {
      rehearsal.write(ALICE, earlierTo, rehearsal.randomText());
    }
    Original last = rehearsal.write(ALICE, earlierTo, rehearsal.randomText());
    rehearsal.settle(1);
    switch (trigger.kind()) {
      case REPLY -> {
        rehearsal.write(BOB, ALICE, rehearsal.randomText());
        rehearsal.settle(1);
      }
      case SILENCE, UPTIME -> {
        rehearsal.line();
        rehearsal.runFor((trigger.size() + 1) * rehearsal.turnMs());
        rehearsal.gather();
      }
      case LOAD -> {
        rehearsal.inject(subject, junk(trigger.size(), last));
        rehearsal.round();
      }
      case JUMP -> rehearsal.jump(trigger.size() * rehearsal.turnMs());
      case EXPIRY -> rehearsal.jump(Rehearsal.TIMING.keep().toMillis());
      case RESTART -> rehearsal.restart(subject);
      default -> {}
    }
    return last;
  }

  /** Returns a text for which the trigger holds, after the message {@code last}. */
  Bytes text(Original last) {
    return trigger.kind() == TriggerKind.REPEAT ? last.mail().text() : text();
  }

  Bytes text() {
    Bytes random = rehearsal.randomText();
    return trigger.kind() == TriggerKind.TEXT ? trigger.text().example(random.length()) : random;
  }

  /** Has Alice write, with as many messages behind this one as the trigger needs. */
  Original write(int to, Bytes text) {
    rehearsal.queue(ALICE, to, text);
    for (int i = 1; i < trigger.sizeIf(TriggerKind.BURST); i++) {
      rehearsal.queue(ALICE, BOB, rehearsal.randomText());
    }
    return rehearsal.awaitDeparture();
  }

  /** Waits out the trigger's delay, or its burst. */
  void linger() {
    rehearsal.runFor(trigger.sizeIf(TriggerKind.DELAY, TriggerKind.BURST) * rehearsal.turnMs());
  }

  List<Bytes> junk(int count, Original like) {
    return Stream.generate(() -> rehearsal.random(like.frame().length())).limit(count).toList();
  }

  private void meetPeers() {
    for (int other : others) {
      rehearsal.line(subject, other);
      boolean outgoing = subject == ALICE;
      rehearsal.write(outgoing ? ALICE : other, outgoing ? other : BOB, rehearsal.randomText());
      rehearsal.settle(1);
    }
    rehearsal.gather();
  }
}
