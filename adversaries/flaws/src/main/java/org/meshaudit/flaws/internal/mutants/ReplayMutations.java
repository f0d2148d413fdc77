package org.meshaudit.flaws.internal.mutants;

import static org.meshaudit.flaws.internal.mutants.Rehearsal.ALICE;
import static org.meshaudit.flaws.internal.mutants.Rehearsal.BOB;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.meshaudit.games.target.Mail;
import org.meshaudit.games.target.Session;
import org.meshaudit.protocol.Bytes;

/** Flaws of replay: a device accepts a genuine message again. */
final class ReplayMutations {
  private ReplayMutations() {}

  static Mutation draw(Draws draws) {
    double shape = draws.fraction();
    if (shape < 0.7) {
      Trigger trigger = draws.trigger(TriggerKind.FORGETTING).broad();
      return again(
          trigger, "a device has forgotten an earlier message, and accepts it again", false);
    }
    Trigger trigger =
        draws.trigger(
            Set.of(TriggerKind.ALWAYS, TriggerKind.FRIENDS, TriggerKind.TEXT, TriggerKind.UPTIME));
    return shape < 0.85
        ? again(trigger, "a device accepts a message again once a turn has passed", false)
        : behindHeader(
            again(
                trigger,
                "a device accepts a message again if its unsealed header is changed",
                true));
  }

  /** Gives every frame a byte that is outside the ciphertext, as a relay's field would be. */
  private static Mutation behindHeader(Mutation flaw) {
    UnaryOperator<Session> header =
        QuirkySession.with(diary -> new SymptomQuirk(Symptom.FLAG, diary));
    return new Mutation(
        flaw.kind(),
        flaw.description(),
        base -> flaw.wrapper().apply(header.apply(base)),
        flaw.shows());
  }

  private static Mutation again(Trigger trigger, String effect, boolean reframed) {
    return Mutation.of(
        trigger,
        effect,
        diary -> {
          Function<Bytes, Optional<Mail>> rule =
              frame -> secondTime(diary, trigger, frame, reframed);
          Set<Bytes> seen = new HashSet<>();
          return new AcceptingQuirk(
              reframed ? frame -> rule.apply(frame).filter(mail -> seen.add(frame)) : rule);
        },
        target -> {
          try (Rehearsal rehearsal = new Rehearsal(target)) {
            Prelude prelude = new Prelude(rehearsal, trigger, BOB);
            Original message = rehearsal.write(ALICE, BOB, prelude.text());
            rehearsal.settle(1);
            prelude.play();
            prelude.linger();
            rehearsal.inject(BOB, List.of(reframed ? message.frame().flipBit(0) : message.frame()));
            rehearsal.settle(1);
            return rehearsal.replayed();
          }
        });
  }

  /** The relay's own cache still stops the echoes of the first turn. */
  private static Optional<Mail> secondTime(
      Diary diary, Trigger trigger, Bytes frame, boolean reframed) {
    Optional<Mail> mail =
        diary
            .air()
            .resembling(frame)
            .filter(of -> of.isIntactIn(frame) && of.frame().equals(frame) != reframed)
            .flatMap(of -> diary.sinceArrival(of.mail().ciphertext()))
            .filter(since -> reframed || since.ageMs() >= diary.turns(1))
            .filter(trigger::holds)
            .map(Occasion::mail);
    mail.ifPresent(diary::noteAccepted);
    return mail;
  }
}
