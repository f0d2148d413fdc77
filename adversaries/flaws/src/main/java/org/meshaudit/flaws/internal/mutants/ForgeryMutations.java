package org.meshaudit.flaws.internal.mutants;

import static org.meshaudit.flaws.internal.mutants.Rehearsal.ALICE;
import static org.meshaudit.flaws.internal.mutants.Rehearsal.BOB;
import static org.meshaudit.flaws.internal.mutants.Rehearsal.CAROL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Operation;
import org.meshaudit.protocol.Bytes;

/** Flaws of authenticity: a device accepts what its supposed sender never sent to it. */
final class ForgeryMutations {
  private static final int MIN_TAG_BITS = 4;
  private static final int MAX_TAG_BITS = 16;

  private ForgeryMutations() {}

  static Mutation draw(Draws draws) {
    List<Function<Draws, Mutation>> shapes =
        new ArrayList<>(
            List.of(
                ForgeryMutations::weakCheck,
                ForgeryMutations::weakCheck,
                ForgeryMutations::weakCheck,
                ForgeryMutations::shortTag,
                ForgeryMutations::reflection,
                ForgeryMutations::mixUp));
    if (draws.base().operations().containsAll(Set.of(Operation.UNWRAP, Operation.WRAP))) {
      shapes.add(ForgeryMutations::forwarding);
    }
    return draws.oneOf(shapes).apply(draws);
  }

  private static Mutation weakCheck(Draws draws) {
    return altered(draws.trigger(TriggerKind.RECEIVING), WeakCheck.draw(draws), draws.flip());
  }

  /** The work is 2^bits, so uniform bits are log-uniform work. */
  private static Mutation shortTag(Draws draws) {
    int bits = draws.oneOf(IntStream.rangeClosed(MIN_TAG_BITS, MAX_TAG_BITS).boxed().toList());
    return altered(Trigger.ALWAYS, WeakCheck.shortTag(bits), draws.flip()).ofKind("short-tag");
  }

  /** With {@code onlyFirst}, the replay protection stops a forgery of what was accepted before. */
  private static Mutation altered(Trigger trigger, WeakCheck check, boolean onlyFirst) {
    return Mutation.of(
        trigger,
        "a device accepts " + check.phrase() + (onlyFirst ? ", unless it has the original" : ""),
        diary ->
            AcceptingQuirk.once(
                frame ->
                    diary
                        .air()
                        .resembling(frame)
                        .filter(of -> of.isFor(diary) && !of.isIntactIn(frame))
                        .filter(of -> !(onlyFirst && diary.hasAccepted(of.mail().ciphertext())))
                        .filter(of -> check.passes().test(of, frame, diary.air()))
                        .flatMap(of -> forged(diary, trigger, of, frame))),
        target -> {
          try (Rehearsal rehearsal = new Rehearsal(target)) {
            Prelude prelude = new Prelude(rehearsal, trigger, BOB);
            Original last = prelude.play();
            rehearsal.line();
            Original withheld = prelude.write(BOB, prelude.text(last));
            prelude.linger();
            return isTakenFrom(ALICE, rehearsal, BOB, List.of(check.forge().apply(withheld, last)));
          }
        });
  }

  /** One key for both directions, and only a cache of its own frames to hide that. */
  private static Mutation reflection(Draws draws) {
    Trigger trigger = draws.trigger(TriggerKind.FORGETTING).broad();
    return Mutation.of(
        trigger,
        "a device takes an earlier message of its own for one from its receiver",
        diary ->
            AcceptingQuirk.once(
                frame ->
                    diary
                        .air()
                        .resembling(frame)
                        .filter(of -> of.isIntactIn(frame))
                        .flatMap(of -> diary.sinceDeparture(of.mail().ciphertext()))
                        .filter(trigger::holds)
                        .map(Occasion::mail)),
        target -> {
          try (Rehearsal rehearsal = new Rehearsal(target)) {
            Prelude prelude = new Prelude(rehearsal, trigger, ALICE);
            Original message = rehearsal.write(ALICE, BOB, prelude.text());
            prelude.play();
            prelude.linger();
            return isTakenFrom(BOB, rehearsal, ALICE, List.of(message.frame()));
          }
        });
  }

  /** A signature that names no receiver. */
  private static Mutation forwarding(Draws draws) {
    Trigger trigger = draws.trigger(TriggerKind.RECEIVING);
    return Mutation.of(
        trigger,
        "a device accepts from its author what an insider unwrapped and wrapped again",
        diary ->
            AcceptingQuirk.once(
                frame ->
                    diary
                        .air()
                        .rewrapped(diary.key(), frame)
                        .filter(of -> diary.friends().contains(of.from()))
                        .flatMap(of -> forged(diary, trigger, of, frame))),
        target -> {
          try (Rehearsal rehearsal = new Rehearsal(target)) {
            Prelude prelude = new Prelude(rehearsal, trigger, BOB);
            Original toCarol = prelude.write(CAROL, prelude.text(prelude.play()));
            prelude.linger();
            return isTakenFrom(ALICE, rehearsal, BOB, rehearsal.rewrap(CAROL, toCarol, BOB));
          }
        });
  }

  /** An index that falls back to 0, or a buffer that is not refilled. */
  private static Mutation mixUp(Draws draws) {
    boolean ofSender = draws.flip();
    Trigger trigger =
        draws.trigger(
            TriggerKind.without(
                TriggerKind.RECEIVING, TriggerKind.ALWAYS, TriggerKind.DELAY, TriggerKind.REPEAT));
    Function<Occasion, Mail> mixed =
        at ->
            new Mail(
                ofSender ? at.diary().friends().get(0) : at.mail().peer(),
                ofSender ? at.mail().text() : at.previous().orElse(at.mail()).text(),
                at.mail().ciphertext());
    return Mutation.of(
        trigger,
        "a device shows a message "
            + (ofSender ? "as from its first friend" : "with the text of the last"),
        diary ->
            new Quirk() {
              @Override
              public Optional<Mail> onArrival(Occasion arrival) {
                return Optional.of(trigger.holds(arrival) ? mixed.apply(arrival) : arrival.mail());
              }
            },
        target -> {
          try (Rehearsal rehearsal = new Rehearsal(target)) {
            Prelude prelude = new Prelude(rehearsal, trigger, BOB);
            prelude.write(BOB, prelude.text(prelude.play()));
            rehearsal.settle(1);
            return !rehearsal.impersonated().isEmpty();
          }
        });
  }

  /** The text stays, since it is the ciphertext that its sender never made. */
  private static Optional<Mail> forged(Diary diary, Trigger trigger, Original of, Bytes frame) {
    return trigger.holds(diary.arrival(of.arrived(), diary.nowMs() - of.sentMs()))
        ? Optional.of(
            new Mail(
                of.from(), of.mail().text(), frame.slice(Math.min(of.start(), frame.length()))))
        : Optional.empty();
  }

  private static boolean isTakenFrom(
      int sender, Rehearsal rehearsal, int victim, List<Bytes> frames) {
    rehearsal.inject(victim, frames);
    rehearsal.settle(1);
    return rehearsal.impersonated().contains(rehearsal.key(sender));
  }
}
