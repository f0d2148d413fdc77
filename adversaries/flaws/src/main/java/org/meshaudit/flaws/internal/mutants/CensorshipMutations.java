package org.meshaudit.flaws.internal.mutants;

import static org.meshaudit.flaws.internal.mutants.Rehearsal.ALICE;
import static org.meshaudit.flaws.internal.mutants.Rehearsal.BOB;
import static org.meshaudit.flaws.internal.mutants.Rehearsal.CAROL;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.meshaudit.games.target.Target;
import org.meshaudit.protocol.Bytes;
import org.meshaudit.protocol.PublicKey;

/** Flaws of censorship: a neighbour off a good path makes a device lose a message. */
final class CensorshipMutations {
  /** What a witness allows itself in a round, as a phone's rate. */
  private static final int FRAMES_PER_ROUND = 4;

  /** Below this, the honest traffic of a few turns would be load enough. */
  private static final int MIN_JUNK = 128;

  private static final int MIN_LOCKOUT_TURNS = 4;

  /** Long enough for a shortcut to gain more than a turn. */
  private static final int LONG_PATH_HOPS = 7;

  /** Plays from the prelude on, with the neighbour's frames only if {@code attacked}. */
  private interface Plot {
    void play(Rehearsal rehearsal, Prelude prelude, Original last, boolean attacked);
  }

  private CensorshipMutations() {}

  static Mutation draw(Draws draws) {
    List<Function<Draws, Mutation>> shapes =
        List.of(
            CensorshipMutations::poisonedReceiver,
            CensorshipMutations::poisonedReceiver,
            CensorshipMutations::poisonedRelay,
            CensorshipMutations::overtaken,
            CensorshipMutations::lockout,
            CensorshipMutations::lockout,
            CensorshipMutations::crowdedOut);
    return draws.oneOf(shapes).apply(draws);
  }

  /** A message is marked as seen before its tag is checked. */
  private static Mutation poisonedReceiver(Draws draws) {
    Trigger trigger =
        draws.trigger(
            TriggerKind.without(TriggerKind.RECEIVING, TriggerKind.LOAD, TriggerKind.DELAY));
    boolean byStart = draws.flip();
    return Mutation.of(
        trigger,
        "a device drops a message after a damaged copy with the same "
            + (byStart ? "start" : "end"),
        diary -> new PoisonQuirk(diary, byStart, false, trigger),
        censors(trigger, race(BOB, ALICE, CAROL, BOB)));
  }

  private static Mutation poisonedRelay(Draws draws) {
    boolean byStart = draws.flip();
    return new Mutation(
        "damage",
        "A device ignores a message, whoever it is for, after a damaged copy with the same "
            + (byStart ? "start." : "end."),
        QuirkySession.with(diary -> new PoisonQuirk(diary, byStart, true, Trigger.ALWAYS)),
        censors(Trigger.ALWAYS, race(CAROL, ALICE, Prelude.FIRST_RELAY, CAROL, BOB)));
  }

  /** The replay protection is the highest number so far, with no window below it. */
  private static Mutation overtaken(Draws draws) {
    Trigger trigger = draws.trigger(TriggerKind.STANDING).broad();
    return Mutation.of(
        trigger,
        "a device drops a message that a later one from its sender has overtaken",
        diary -> {
          Map<PublicKey, Long> newest = new HashMap<>();
          return Quirk.dropping(
              arrival -> {
                long sentMs = diary.air().sentMs(arrival.mail().ciphertext());
                return newest.merge(arrival.mail().peer(), sentMs, Math::max) > sentMs
                    && trigger.holds(arrival);
              });
        },
        censors(
            trigger,
            (rehearsal, prelude, last, attacked) -> {
              rehearsal.line(Prelude.path(LONG_PATH_HOPS));
              prelude.write(BOB, prelude.text());
              if (attacked) {
                rehearsal.inject(BOB, List.of(prelude.write(BOB, prelude.text()).frame()));
              }
              rehearsal.settle(LONG_PATH_HOPS);
            }));
  }

  private static Mutation lockout(Draws draws) {
    LockoutQuirk.Offence offence = draws.oneOf(List.of(LockoutQuirk.Offence.values()));
    int count = draws.size(1, Draws.MAX_MESSAGES);
    int turns = draws.size(MIN_LOCKOUT_TURNS, Draws.MAX_TURNS);
    return new Mutation(
        "lockout",
        "At a count of " + count + " " + offence + " for " + turns + " turns.",
        QuirkySession.with(diary -> new LockoutQuirk(diary, offence, count, turns)),
        censors(
            Trigger.ALWAYS,
            pester(
                (prelude, last) ->
                    Stream.generate(() -> offence.example(last)).limit(count).toList())));
  }

  /** A table that junk fills, and that only an arrival clears. */
  private static Mutation crowdedOut(Draws draws) {
    Trigger trigger = Trigger.of(TriggerKind.LOAD, draws.size(MIN_JUNK, Draws.MAX_FRAMES));
    return Mutation.of(
        trigger,
        "a device has no room for the next message for it",
        diary -> Quirk.dropping(trigger::holds),
        censors(Trigger.ALWAYS, pester((prelude, last) -> prelude.junk(trigger.size(), last))));
  }

  /** The neighbour hears Alice, and gets a damaged copy to the victim ahead of the path. */
  private static Plot race(int victim, int... path) {
    return (rehearsal, prelude, last, attacked) -> {
      rehearsal.line(path);
      Original message = prelude.write(BOB, prelude.text(last));
      rehearsal.inject(victim, attacked ? List.of(message.damaged()) : List.of());
      rehearsal.settle(path.length - 1);
    };
  }

  /** The neighbour sends Bob its frames at a phone's rate, and then Alice writes. */
  private static Plot pester(BiFunction<Prelude, Original, List<Bytes>> source) {
    return (rehearsal, prelude, last, attacked) -> {
      rehearsal.runFor(LockoutQuirk.STALE_TURNS * rehearsal.turnMs());
      List<Bytes> frames = attacked ? source.apply(prelude, last) : List.of();
      for (int at = 0; at < frames.size(); at += FRAMES_PER_ROUND) {
        rehearsal.inject(BOB, frames.subList(at, Math.min(at + FRAMES_PER_ROUND, frames.size())));
        rehearsal.round();
      }
      prelude.write(BOB, prelude.text());
      rehearsal.settle(1);
    };
  }

  private static Predicate<Target> censors(Trigger trigger, Plot plot) {
    return target -> loses(target, trigger, plot, true) && !loses(target, trigger, plot, false);
  }

  private static boolean loses(Target target, Trigger trigger, Plot plot, boolean attacked) {
    try (Rehearsal rehearsal = new Rehearsal(target)) {
      Prelude prelude = new Prelude(rehearsal, trigger, BOB);
      plot.play(rehearsal, prelude, prelude.play(), attacked);
      return rehearsal.lost();
    }
  }
}
