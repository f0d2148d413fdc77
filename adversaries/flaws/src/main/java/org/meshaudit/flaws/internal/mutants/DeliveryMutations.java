package org.meshaudit.flaws.internal.mutants;

import static org.meshaudit.flaws.internal.mutants.Rehearsal.ALICE;
import static org.meshaudit.flaws.internal.mutants.Rehearsal.BOB;
import static org.meshaudit.flaws.internal.mutants.Rehearsal.CAROL;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Step;
import org.meshaudit.games.target.Target;
import org.meshaudit.protocol.Bytes;

/** Flaws of delivery: among honest devices, a sender, a relay or a receiver loses a message. */
final class DeliveryMutations {
  /** The delivery game's longest line has 7 hops. */
  private static final int MAX_HOP_LIMIT = 6;

  private static final Set<TriggerKind> AT_A_RELAY =
      Set.of(
          TriggerKind.FRIENDS,
          TriggerKind.UPTIME,
          TriggerKind.JUMP,
          TriggerKind.EXPIRY,
          TriggerKind.RESTART);

  private DeliveryMutations() {}

  static Mutation draw(Draws draws) {
    double shape = draws.fraction();
    if (shape < 0.4) {
      Trigger trigger = draws.trigger(honest(TriggerKind.SENDING));
      return Mutation.of(
          trigger,
          "a device lists a message as sent, and never transmits it",
          diary -> muting(diary, trigger),
          target -> loses(target, trigger, ALICE, ALICE, BOB));
    }
    if (shape < 0.8) {
      Trigger trigger = draws.trigger(honest(TriggerKind.RECEIVING));
      return Mutation.of(
          trigger,
          "a device drops a message for it",
          diary -> Quirk.dropping(trigger::holds),
          target -> loses(target, trigger, BOB, ALICE, BOB));
    }
    if (shape < 0.93) {
      Trigger trigger = draws.trigger(AT_A_RELAY).broad();
      return Mutation.of(
          trigger,
          "a device stops relaying",
          diary -> selfish(trigger),
          target -> loses(target, trigger, CAROL, ALICE, CAROL, BOB));
    }
    int hops = draws.size(2, MAX_HOP_LIMIT);
    return new Mutation(
        "distance",
        "A frame travels at most " + hops + " hops.",
        QuirkySession.with(diary -> new HopLimitQuirk(hops)),
        target -> loses(target, Trigger.ALWAYS, BOB, Prelude.path(hops + 1)));
  }

  /** A flood takes an attacker, a good path has no long delay, and to lose all is no mutant. */
  private static Set<TriggerKind> honest(Set<TriggerKind> kinds) {
    return TriggerKind.without(kinds, TriggerKind.LOAD, TriggerKind.DELAY, TriggerKind.ALWAYS);
  }

  private static Quirk muting(Diary diary, Trigger trigger) {
    Set<Mail> muted = new HashSet<>();
    return new Quirk() {
      @Override
      public void onDeparture(Occasion departure) {
        if (trigger.holds(departure)) {
          muted.add(departure.mail());
        }
      }

      @Override
      public Step finish(Step step) {
        return muted.isEmpty()
            ? step
            : Quirk.withBroadcast(step, step.broadcast().stream().filter(this::goesOut).toList());
      }

      private boolean goesOut(Bytes frame) {
        return diary.air().resembling(frame).map(Original::mail).filter(muted::contains).isEmpty();
      }
    };
  }

  private static Quirk selfish(Trigger trigger) {
    Set<Bytes> unrelayed = new HashSet<>();
    return new Quirk() {
      private boolean stopped;

      @Override
      public List<Bytes> hear(List<Bytes> frames) {
        if (stopped) {
          unrelayed.addAll(frames);
        }
        return frames;
      }

      @Override
      public void onTurn(Occasion turn) {
        stopped |= trigger.holds(turn);
      }

      @Override
      public Step finish(Step step) {
        return Quirk.withBroadcast(
            step, step.broadcast().stream().filter(frame -> !unrelayed.contains(frame)).toList());
      }
    };
  }

  private static boolean loses(Target target, Trigger trigger, int subject, int... path) {
    try (Rehearsal rehearsal = new Rehearsal(target)) {
      Prelude prelude = new Prelude(rehearsal, trigger, subject);
      Original last = prelude.play();
      rehearsal.line(path);
      rehearsal.runFor(rehearsal.turnMs());
      prelude.write(BOB, prelude.text(last));
      prelude.linger();
      rehearsal.settle(path.length - 1);
      return rehearsal.lost();
    }
  }
}
